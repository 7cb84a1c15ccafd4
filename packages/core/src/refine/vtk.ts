// The legacy VTK format in ASCII: an unstructured grid of tetrahedra.
import { InputError } from "../errors.ts";
import { CELL, type Mesh } from "./mesh.ts";

const VTK_TETRA = 10;
const LINES_PER_CHUNK = 4096;

/** The x, y, z of every vertex. */
function pointsOf({ vertices: { weights, size, whole } }: Mesh, corners: readonly number[]): Float64Array {
  const points = new Float64Array(3 * size);
  for (let vertex = 0; vertex < size; vertex++) {
    for (let corner = 0; corner < 4; corner++) {
      const share = weights[4 * vertex + corner] / whole;
      for (let axis = 0; axis < 3; axis++) points[3 * vertex + axis] += share * corners[3 * corner + axis];
    }
  }
  return points;
}

/** Six times the signed volume of the cell that starts at `at`. */
function volumeOf(points: Float64Array, batch: Int32Array, at: number): number {
  const edge = (corner: number, axis: number): number =>
    points[3 * batch[at + corner] + axis] - points[3 * batch[at] + axis];
  let volume = 0;
  for (let axis = 0; axis < 3; axis++) {
    const next = (axis + 1) % 3;
    const last = (axis + 2) % 3;
    volume += edge(1, axis) * (edge(2, next) * edge(3, last) - edge(2, last) * edge(3, next));
  }
  return volume;
}

function* cellLines(mesh: Mesh, line: (batch: Int32Array, at: number) => string): Generator<string> {
  for (const batch of mesh.batches()) {
    let chunk = "";
    for (let at = 0; at < batch.length; at += CELL) chunk += line(batch, at);
    yield chunk;
  }
}

/** The file in pieces. Each list of `data` gives a whole number by type of cell. */
export function* vtkChunks(
  mesh: Mesh,
  corners: readonly number[],
  title: string,
  data: Readonly<Record<string, readonly number[]>>,
): Generator<string> {
  const { cellCount } = mesh;
  const points = pointsOf(mesh, corners);
  yield `# vtk DataFile Version 3.0\n${title}\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS ${points.length / 3} double\n`;
  for (let first = 0; first < points.length; first += 3 * LINES_PER_CHUNK) {
    const end = Math.min(first + 3 * LINES_PER_CHUNK, points.length);
    let chunk = "";
    for (let at = first; at < end; at += 3) chunk += `${points[at]} ${points[at + 1]} ${points[at + 2]}\n`;
    yield chunk;
  }

  yield `CELLS ${cellCount} ${5 * cellCount}\n`;
  yield* cellLines(mesh, (batch, at) => {
    const volume = volumeOf(points, batch, at);
    if (volume > 0 && volume < Infinity)
      return `4 ${batch[at]} ${batch[at + 1]} ${batch[at + 2]} ${batch[at + 3]}\n`;
    throw new InputError(
      "doubles cannot hold this mesh: a cell loses its volume when its coordinates are rounded; the tetrahedron is too flat, too large, too small or too far from the origin",
    );
  });
  yield `CELL_TYPES ${cellCount}\n`;
  for (let first = 0; first < cellCount; first += LINES_PER_CHUNK) {
    yield `${VTK_TETRA}\n`.repeat(Math.min(LINES_PER_CHUNK, cellCount));
  }

  yield `CELL_DATA ${cellCount}\n`;
  for (const [name, values] of Object.entries(data)) {
    yield `SCALARS ${name} int 1\nLOOKUP_TABLE default\n`;
    yield* cellLines(mesh, (batch, at) => `${values[batch[at + 4]]}\n`);
  }
}
