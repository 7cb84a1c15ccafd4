// Whether children tile their parent. They lie in it by construction, so it is enough that their volumes add
// up and that no two overlap.
import { dot, maxOf } from "../exact/integers.ts";
import * as Q from "../exact/rational.ts";
import { EDGES } from "../sextuple/permutation.ts";
import { childWith, cross, totalOf, verticesName } from "./point.ts";
import type { Point } from "./rule.ts";
import type { ChildTable } from "./table.ts";

/** Every point's denominator divides this. */
const COMMON_DENOMINATOR = 840;

type Corners = readonly (readonly bigint[])[];

function edgesOf(corners: Corners): bigint[][] {
  return EDGES.map(([a, b]) => corners[a].map((entry, i) => entry - corners[b][i]));
}

/** Convex bodies have disjoint insides exactly if a plane parts them, and then one along two of their edges does. */
function areApart(first: Corners, second: Corners): boolean {
  const edges = [...edgesOf(first), ...edgesOf(second)];
  const reach = (corners: Corners, axis: readonly bigint[]): bigint =>
    maxOf(corners.map((corner) => dot(corner, axis)));
  return edges.some((u) =>
    edges.some((v) => {
      const axis = cross(u, v);
      return axis.some((entry) => entry !== 0n) && reach(first, axis) + reach(second, cross(v, u)) <= 0n;
    }),
  );
}

/** Why the children do not tile the parent; null if they do. */
export function tilingFlaw(children: readonly ChildTable[]): string | null {
  const scaled = (point: Point): Point =>
    point.map((weight) => (weight * COMMON_DENOMINATOR) / totalOf(point));
  const shapes = children.map(({ vertices }) => childWith(vertices.map(scaled), 0));
  const name = (child: number): string => `"${verticesName(children[child].vertices)}"`;
  const flat = shapes.findIndex(({ volume }) => volume.numerator === 0n);
  if (flat >= 0) return `the child ${name(flat)} is flat`;

  const corners = shapes.map(({ vertices }) => vertices.map((point) => point.slice(1).map(BigInt)));
  for (const [later, second] of corners.entries()) {
    const earlier = corners.slice(0, later).findIndex((first) => !areApart(first, second));
    if (earlier >= 0) return `the children ${name(earlier)} and ${name(later)} overlap`;
  }
  const total = shapes.map(({ volume }) => volume).reduce(Q.add);
  return total.numerator === total.denominator ? null : `the children fill only ${Q.format(total)} of it`;
}
