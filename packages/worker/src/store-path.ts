import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** One spelling for a store, however it is typed and whether or not it exists yet. */
export function storePath(out: string): string {
  const path = resolve(out);
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(storePath(dirname(path)), basename(path));
  }
}
