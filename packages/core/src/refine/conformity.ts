// Whether cells meet face to face, from the table and whole barycentric weights alone.
import { VERTICES } from "../sextuple/permutation.ts";
import { type Cuts, nodeOf } from "./cut-table.ts";
import type { Mesh } from "./mesh.ts";

/** A cell on one side of a triangle. Each vertex is named by its corner of the triangle, or is the apex. */
interface Side {
  readonly node: number;
  readonly levels: number;
  readonly names: readonly number[];
}

const APEX = 3;

/** The child that keeps the end `child` of edge 1, with the midpoint under the given name. */
function childSide(cuts: Cuts, { node, levels, names }: Side, child: number, midpoint: number): Side {
  const step = cuts.step(node, child);
  const before = names.with(1 - child, midpoint);
  return {
    node: nodeOf(step),
    levels: levels - 1,
    names: VERTICES[step % 24].map((vertex) => before[vertex]),
  };
}

/** The descendant that cuts an edge of the triangle; null if the triangle stays whole. */
function cuttingSide(cuts: Cuts, start: Side): Side | null {
  let side = start;
  while (side.levels > 0 && side.names.indexOf(APEX) < 2) {
    side = childSide(cuts, side, 1 - side.names.indexOf(APEX), APEX);
  }
  return side.levels > 0 ? side : null;
}

/** Two medians of a triangle cross at no dyadic point, so sides that once cut unlike edges never agree again. */
function splitAlike(cuts: Cuts, first: Side, second: Side): boolean {
  const [a, b] = [cuttingSide(cuts, first), cuttingSide(cuts, second)];
  if (a === null || b === null) return a === b;
  const half = (side: Side, corner: number): Side => {
    const child = side.names.indexOf(corner);
    return childSide(cuts, side, child, side.names[1 - child]);
  };
  const ends = a.names.slice(0, 2);
  return (
    ends.every((corner) => b.names.indexOf(corner) < 2) &&
    ends.every((corner) => splitAlike(cuts, half(a, corner), half(b, corner)))
  );
}

/** Every inner face of the mesh lies in the triangle MCD between some two children. */
export function isConforming({ cuts, depth }: Mesh): boolean {
  let nodes = new Set([nodeOf(cuts.root)]);
  for (let levels = depth; levels > 0; levels--) {
    const below = new Set<number>();
    for (const node of nodes) {
      const [first, second] = [0, 1].map((child) =>
        childSide(cuts, { node, levels, names: [APEX, APEX, 1, 2] }, child, 0),
      );
      if (!splitAlike(cuts, first, second)) return false;
      below.add(first.node).add(second.node);
    }
    nodes = below;
  }
  return true;
}

/** How many vertices lie on an edge or a face of a cell without being a vertex of it. */
export function countHangingNodes({ cuts, depth, vertices }: Mesh): number {
  const whole = 2 ** depth;
  /** By level: the vertex's weights in the cell at hand, before the step's permutation. */
  const weights = new Int32Array(4 * (depth + 1));
  const hangs = (step: number, level: number): boolean => {
    const order = VERTICES[step % 24];
    const at = 4 * level;
    const a = weights[at + order[0]];
    const b = weights[at + order[1]];
    const c = weights[at + order[2]];
    const d = weights[at + order[3]];
    if (Math.max(a, b, c, d) === whole) return false;
    if (level === depth) return true;
    for (let child = a < b ? 1 : 0; child <= (a > b ? 0 : 1); child++) {
      weights[at + 4 + child] = Math.abs(a - b);
      weights[at + 5 - child] = 2 * Math.min(a, b);
      weights[at + 6] = c;
      weights[at + 7] = d;
      if (hangs(cuts.step(nodeOf(step), child), level + 1)) return true;
    }
    return false;
  };
  let count = 0;
  for (let vertex = 0; vertex < vertices.size; vertex++) {
    for (let i = 0; i < 4; i++) weights[i] = vertices.weights[4 * vertex + i];
    if (hangs(cuts.root, 0)) count++;
  }
  return count;
}
