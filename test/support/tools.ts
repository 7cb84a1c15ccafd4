// The outside programs that tests run, and the Debian packages that hold them.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const TOOL_PACKAGES = {
  "redis-server": "redis-server",
  chromium: "chromium",
  dot: "graphviz",
  lrs: "lrslib",
  openssl: "openssl",
};

export type Tool = keyof typeof TOOL_PACKAGES;

/** The program's path, or null. Use it as `describe.skipIf(!findTool("lrs"))`; install-tools.ts reports the skip. */
export function findTool(tool: Tool) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, tool)).find((path) => existsSync(path)) ?? null;
}
