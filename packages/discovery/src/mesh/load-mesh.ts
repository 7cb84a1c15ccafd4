import { MAX_MESH_BYTES, type Mesh, readMesh } from "@mleb/mesh";
import { readFileBytes } from "../files/read-text.ts";

export function loadMesh(path: string): Mesh {
  return readMesh(path, (file) => readFileBytes(file, MAX_MESH_BYTES));
}
