// The outside programs that tests run, and the Debian packages that hold them.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const TOOL_PACKAGES = {
  "redis-server": "redis-server",
  chromium: "chromium",
  dot: "graphviz",
  gmsh: "gmsh",
  meshio: "python3-meshio",
  lrs: "lrslib",
  openssl: "openssl",
};

export type Tool = keyof typeof TOOL_PACKAGES;

/** The program's path, or null. Use it as `describe.skipIf(!findTool("lrs"))`; install-tools.ts reports the skip. */
export function findTool(tool: Tool) {
  // meshio is a library, so its program is the Python that has it.
  if (tool === "meshio")
    return existsSync("/usr/lib/python3/dist-packages/meshio") ? "/usr/bin/python3" : null;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, tool)).find((path) => existsSync(path)) ?? null;
}
