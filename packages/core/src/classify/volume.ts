import { abs, lcm } from "../exact/integers.ts";
import { type Rational, rational } from "../exact/rational.ts";
import type { Polytope } from "./polytope.ts";

interface Point {
  readonly entries: readonly bigint[];
  readonly walls: bigint;
}

/**
 * The sum of |determinant| over a triangulation of a face: its first point, joined to each facet without it.
 * Each apex is eliminated from the other points on the way down (Bareiss, 1968), so `pivot` divides exactly.
 */
function determinants(face: readonly Point[], wallCount: number, pivot: bigint): bigint {
  const [apex] = face;
  if (apex.entries.length === 1) return abs(apex.entries[0]);
  const column = apex.entries.findIndex((entry) => entry !== 0n);
  const lead = apex.entries[column];
  const rest = face.slice(1).map(({ entries, walls }) => ({
    entries: entries.flatMap((entry, i) =>
      i === column ? [] : (lead * entry - entries[column] * apex.entries[i]) / pivot,
    ),
    walls,
  }));

  // Each proper face, by all the walls that it lies on. A facet lies on the fewest.
  const common = face.reduce((walls, point) => walls & point.walls, -1n);
  const proper = new Set<bigint>();
  for (let bit = 1n << BigInt(wallCount); bit > 0n; bit >>= 1n) {
    if ((common & bit) !== 0n) continue;
    let shared = -1n;
    for (const { walls } of face) if ((walls & bit) !== 0n) shared &= walls;
    if (shared !== -1n) proper.add(shared);
  }
  let sum = 0n;
  for (const walls of proper) {
    if ((apex.walls & walls) === walls) continue;
    if ([...proper].some((other) => other !== walls && (walls & other) === other)) continue;
    const facet = rest.filter((point) => (point.walls & walls) === walls);
    sum += determinants(facet, wallCount, lead);
  }
  return sum;
}

/** The volume of the points (x2, …, x6) with x1 = 1. No corner may have x1 = 0. */
export function volumeOf({ walls, corners }: Polytope): Rational {
  const scale = corners.reduce((common, { exact }) => lcm(common, exact[0]), 1n);
  const points = corners.map((corner) => ({
    entries: corner.exact.map((entry) => entry * (scale / corner.exact[0])),
    walls: corner.walls,
  }));
  return rational(determinants(points, walls.length, 1n), 120n * scale ** 6n);
}
