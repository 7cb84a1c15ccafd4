// What `mleb export` writes, for the command and for the library.
import { InputError, quote, Reference } from "@mleb/core";
import { readAtlas, readFamily } from "@mleb/discovery";
import { type AtlasFormat, exportAtlas } from "./export-atlas.ts";
import { exportFamily, type FamilyFormat } from "./export-family.ts";

const ATLAS_FORMATS: readonly AtlasFormat[] = [
  "gexf",
  "graphml",
  "dot",
  "csv",
  "points",
  "regions",
  "degenerating",
];
const FAMILY_FORMATS: readonly FamilyFormat[] = ["svg", "tikz", "dot", "yaml"];

function formatAmong<Format extends string>(formats: readonly Format[], typed: string): Format {
  const format = formats.find((known) => known === typed.toLowerCase());
  if (format !== undefined) return format;
  throw new InputError(
    `the format ${quote(typed)} does not apply here; export writes the atlas as ${ATLAS_FORMATS.join(", ")}; with --family, one automaton as ${FAMILY_FORMATS.join(", ")}`,
  );
}

/** The atlas of the store in `dir`, or the automaton of one of its families. */
export async function exportStore(
  dir: string,
  { format, family }: { readonly format: string; readonly family?: string },
  onNotice?: (notice: string) => void,
): Promise<string> {
  if (family === undefined) {
    const chosen = formatAmong(ATLAS_FORMATS, format);
    return exportAtlas(readAtlas(dir, onNotice), chosen);
  }
  const chosen = formatAmong(FAMILY_FORMATS, format);
  const { reference } = readAtlas(dir);
  return exportFamily(readFamily(dir, family).family, new Reference(reference.name, reference), chosen);
}
