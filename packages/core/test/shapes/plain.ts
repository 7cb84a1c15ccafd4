// Slow, plain versions of what the product does fast. They use no code of the product.
import fc from "fast-check";
import cases from "../../../../test/data/cases.json" with { type: "json" };

export const CASES = cases.sextuples;
export const FINITE_CASES = CASES.filter((example) => example.closes);

export type Point = number[];

/** AB, AC, BC, BD, AD, CD. */
export const ENDS = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [0, 3],
  [2, 3],
];

export const minus = (a: Point, b: Point) => a.map((value, i) => value - b[i]);
export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Point, b: Point) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const sixVolumes = ([a, b, c, d]: Point[]) => dot(cross(minus(b, a), minus(c, a)), minus(d, a));
export const squaredEdges = (cell: Point[]) =>
  ENDS.map(([a, b]) => dot(minus(cell[a], cell[b]), minus(cell[a], cell[b])));

/** Four points with whole coordinates and a volume. */
export const tetrahedra = (size: number) =>
  fc
    .array(fc.array(fc.integer({ min: -size, max: size }), { minLength: 3, maxLength: 3 }), {
      minLength: 4,
      maxLength: 4,
    })
    .filter((cell) => sixVolumes(cell) !== 0);

const orders = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) =>
        orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

/** The 24 permutations, as "652341". */
export const NAMES = orders([0, 1, 2, 3]).map((order) =>
  ENDS.map(([a, b]) => 1 + ENDS.findIndex((ends) => ends.includes(order[a]) && ends.includes(order[b]))).join(
    "",
  ),
);

export const apply = <T>(name: string, x: readonly T[]) =>
  [...name.replaceAll(" ", "")].map((digit) => x[Number(digit) - 1]);

/** Four times the paper's b0 and b1. */
export function child([x1, x2, x3, x4, x5, x6]: bigint[], side: number | string) {
  const [toC, toD] = [2n * x2 + 2n * x3 - x1, 2n * x4 + 2n * x5 - x1];
  return Number(side) === 0
    ? [x1, 4n * x2, toC, toD, 4n * x5, 4n * x6]
    : [x1, toC, 4n * x3, 4n * x4, toD, 4n * x6];
}

export const big = (x: readonly (number | string | bigint)[]) => x.map(BigInt);

/** From 1. */
export const longest = (x: bigint[]) =>
  [1, 2, 3, 4, 5, 6].filter((i) => x.every((entry) => entry <= x[i - 1]));

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

export function reduced(x: bigint[]) {
  const divisor = x.reduce(gcd);
  return x.map((entry) => entry / divisor);
}

export function classOf(x: bigint[]) {
  const isGreater = (a: bigint[], b: bigint[]) => {
    const i = a.findIndex((entry, j) => entry !== b[j]);
    return i >= 0 && a[i] > b[i];
  };
  return reduced(
    NAMES.map((name) => apply(name, x)).reduce((best, next) => (isGreater(next, best) ? next : best)),
  );
}

/** The classes of the two children when the edge at a position, from 1, is cut. */
export function childrenAt(x: bigint[], edge: number) {
  const cut = apply(NAMES.find((name) => name[0] === `${edge}`) as string, x);
  return [0, 1].map((side) => classOf(child(cut, side)));
}

/** Every sextuple that a route cuts, and then the one at its end. */
export function along(canonical: string[], { permutation, path }: { permutation: string; path: string[] }) {
  const line = [apply(permutation, big(canonical))];
  for (const step of path) line.push(apply(step.slice(2), child(line[line.length - 1], step[0])));
  return line;
}

/** One class for each shapely sextuple with entries up to `max`. */
export function lattice(max: number, isShapely: (x: bigint[]) => boolean) {
  const all = Array.from({ length: max ** 6 }, (_, n) =>
    big([0, 1, 2, 3, 4, 5].map((i) => 1 + (Math.floor(n / max ** i) % max))),
  );
  return [...new Map(all.filter(isShapely).map((x) => [classOf(x).join(), classOf(x)])).values()];
}
