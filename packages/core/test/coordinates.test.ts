// Bisects vertex coordinates, with nothing from the linear maps, the permutations or the canonical forms.
import { followOrbit } from "@mleb/core";
import fc from "fast-check";
import { expect, test } from "vitest";

type Point = bigint[];

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [0, 3],
  [2, 3],
];
const ORDERS = [0, 1, 2, 3].flatMap((a) =>
  [0, 1, 2, 3].flatMap((b) =>
    [0, 1, 2, 3].flatMap((c) => (new Set([a, b, c]).size === 3 ? [[a, b, c, 6 - a - b - c]] : [])),
  ),
);

const distance = (p: Point, q: Point) => p.reduce((sum, value, axis) => sum + (value - q[axis]) ** 2n, 0n);
const distances = (points: Point[]) => PAIRS.map(([i, j]) => distance(points[i], points[j]));
const divisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisor(b, a % b));

function shapeKey(points: Point[]) {
  const scale = distances(points).reduce(divisor);
  return ORDERS.map((order) =>
    distances(order.map((i) => points[i]))
      .map((d) => d / scale)
      .join(),
  ).sort()[0];
}

function halves(points: Point[]) {
  const lengths = distances(points);
  return PAIRS.filter((_, edge) => lengths.every((length) => length <= lengths[edge])).flatMap(([i, j]) => {
    const doubled = points.map((point) => point.map((value) => 2n * value));
    const middle = points[i].map((value, axis) => value + points[j][axis]);
    return [doubled.with(i, middle), doubled.with(j, middle)];
  });
}

/** The new classes of each level, for as long as there are no more than `budget` in all. */
function levelsByCoordinates(root: Point[], budget: number) {
  const seen = new Set([shapeKey(root)]);
  const levels: number[] = [];
  for (let level = [root]; level.length > 0 && seen.size <= budget; ) {
    levels.push(level.length);
    level = level.flatMap(halves).filter((child) => seen.size < seen.add(shapeKey(child)).size);
  }
  return { levels, closed: seen.size <= budget };
}

function hasVolume([a, ...rest]: Point[]) {
  const [u, v, w] = rest.map((point) => point.map((value, axis) => value - a[axis]));
  return (
    u[0] * (v[1] * w[2] - v[2] * w[1]) -
      u[1] * (v[0] * w[2] - v[2] * w[0]) +
      u[2] * (v[0] * w[1] - v[1] * w[0]) !==
    0n
  );
}

const REGULAR = [
  [1n, 1n, 1n],
  [1n, -1n, -1n],
  [-1n, 1n, -1n],
  [-1n, -1n, 1n],
];

const jittered = (size: bigint, jitter: bigint) =>
  fc
    .array(fc.noBias(fc.bigInt({ min: -jitter, max: jitter })), { minLength: 12, maxLength: 12 })
    .map((offsets) =>
      REGULAR.map((point, i) => point.map((value, axis) => size * value + offsets[3 * i + axis])),
    )
    .filter(hasVolume);

test("orbits have the classes that bisecting coordinates gives", () => {
  let closed = 0;
  fc.assert(
    fc.property(fc.oneof(jittered(1000n, 150n), jittered(0n, 1n), jittered(0n, 1000n)), (points) => {
      const orbit = followOrbit(distances(points), 100);
      expect({ levels: orbit.newClassesByLevel, closed: orbit.closed }).toEqual(
        levelsByCoordinates(points, 100),
      );
      closed += Number(orbit.closed);
    }),
    { numRuns: 120 },
  );
  expect(closed).toBeGreaterThan(5);
});
