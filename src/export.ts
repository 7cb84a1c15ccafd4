import { checkOptionNames, InputError } from "@mleb/core";
import type { AtlasFormat, FamilyFormat } from "@mleb/report";

async function exported(store: unknown, format: unknown, family?: string): Promise<string> {
  if (typeof store !== "string") throw new InputError("a store is given by the path of its folder");
  return (await import("@mleb/report")).exportStore(store, { format: String(format), family });
}

/** The text that `mleb export` writes for a store's folder. */
export async function exportAtlas(store: string, options: { format: AtlasFormat }): Promise<string> {
  checkOptionNames(options, ["format"]);
  return exported(store, options.format);
}

/** The text that `mleb export --family` writes for one family of a store. */
export async function exportFamily(
  store: string,
  id: string,
  options: { format: FamilyFormat },
): Promise<string> {
  checkOptionNames(options, ["format"]);
  return exported(store, options.format, String(id));
}
