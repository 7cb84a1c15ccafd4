import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./cli.ts";

/** Writes the files in a new folder, and returns the path of the first. */
export function writeFiles(files: Record<string, string | Uint8Array>) {
  const dir = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  return join(dir, Object.keys(files)[0]);
}

export const writeConfig = (text: string | Uint8Array) => writeFiles({ "config.yaml": text });
export const atlasText = (dir: string) => readFileSync(join(dir, "atlas.json"), "utf8");
export const atlasOf = (dir: string) => JSON.parse(atlasText(dir));
