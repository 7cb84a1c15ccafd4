import { VERTICES } from "../sextuple/permutation.ts";
import { type Cuts, nodeOf } from "./cut-table.ts";
import { VertexTable } from "./vertex-table.ts";

/** A cell is five numbers: its four vertices and its node. */
export const CELL = 5;
const BATCH_CELLS = 4096;

const FROM = Uint8Array.from(VERTICES.flat());

/** By permutation: 1 if it reverses the orientation. */
const IS_ODD = Uint8Array.from(VERTICES, (order) => {
  const inversions = order.flatMap((vertex, i) => order.slice(i).filter((later) => later < vertex));
  return inversions.length % 2;
});

/** One level of the refinement. Only the vertices are kept; the cells are walked again on each use. */
export class Mesh {
  readonly vertices: VertexTable;
  readonly cellCount: number;

  /** `mirrored` tells that A, B, C, D is negatively oriented. */
  constructor(
    readonly cuts: Cuts,
    readonly depth: number,
    private readonly mirrored: boolean,
  ) {
    this.vertices = new VertexTable(depth);
    this.cellCount = 2 ** depth;
    for (const _ of this.batches());
  }

  /** The cells in the order of their multi-indices, positively oriented. A batch is valid until the next. */
  *batches(): Generator<Int32Array> {
    const batch = new Int32Array(CELL * Math.min(BATCH_CELLS, this.cellCount));
    const walk = new CellWalk(this.cuts, this.vertices, this.depth, this.mirrored);
    for (let first = 0; first < this.cellCount; first += BATCH_CELLS) {
      for (let i = 0; CELL * i < batch.length; i++) walk.write(first + i, batch, CELL * i);
      yield batch;
    }
  }
}

/** The cells from the root down to the latest leaf. */
class CellWalk {
  /** By level. */
  private readonly cells: Int32Array;
  private readonly midpoints: Int32Array;
  private readonly mirrored: Uint8Array;
  private readonly corners = Int32Array.of(0, 1, 2, 3);

  constructor(
    private readonly cuts: Cuts,
    private readonly vertices: VertexTable,
    private readonly depth: number,
    mirrored: boolean,
  ) {
    this.cells = new Int32Array(CELL * (depth + 1));
    this.midpoints = new Int32Array(depth);
    this.mirrored = new Uint8Array(depth + 1);
    this.place(0, cuts.root, Number(mirrored));
  }

  /** Leaves must come in order: only the levels below the last bit that changed are walked. */
  write(leaf: number, target: Int32Array, at: number): void {
    const { cells, corners, midpoints, depth } = this;
    const top = leaf === 0 ? 0 : depth - 32 + Math.clz32(leaf & -leaf);
    for (let level = top; level < depth; level++) {
      const child = (leaf >> (depth - 1 - level)) & 1;
      for (let i = 0; i < 4; i++) corners[i] = cells[CELL * level + i];
      if (child === 0) midpoints[level] = this.vertices.midpoint(corners[0], corners[1]);
      corners[1 - child] = midpoints[level];
      this.place(level + 1, this.cuts.step(cells[CELL * level + 4], child), this.mirrored[level]);
    }
    const from = CELL * depth;
    const swap = this.mirrored[depth];
    for (let i = 0; i < CELL; i++) target[at + i] = cells[from + (i < 2 ? i ^ swap : i)];
  }

  private place(level: number, step: number, mirrored: number): void {
    const permutation = step % 24;
    for (let i = 0; i < 4; i++) this.cells[CELL * level + i] = this.corners[FROM[4 * permutation + i]];
    this.cells[CELL * level + 4] = nodeOf(step);
    this.mirrored[level] = mirrored ^ IS_ODD[permutation];
  }
}
