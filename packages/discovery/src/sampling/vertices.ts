// Four random points, rounded to a grid. Only operations that IEEE 754 fixes to the last bit are used.
import { EDGES, Q } from "@mleb/core";
import type { VertexLaw } from "./definition.ts";
import type { Proposal } from "./proposal.ts";
import type { Random } from "./random.ts";

const STEPS_PER_UNIT = 2 ** 13;
/** No coordinate is this large: s is at least 2⁻⁶³ in `gaussian`. Squared distances are thus exact in doubles. */
const FURTHEST = 10;

/** The logarithm of a value in (0, 1), by the series of artanh: Math.log may differ between machines. */
function portableLog(value: number): number {
  let mantissa = value;
  let doublings = 0;
  for (; mantissa < 0.5; doublings++) mantissa *= 2;
  const z = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let k = 31; k > 0; k -= 2) series = series * z * z + 1 / k;
  return 2 * z * series - doublings * Math.LN2;
}

/** A uniform point of the unit disc, and its squared distance from the centre. */
function inDisc(random: Random): [number, number, number] {
  for (;;) {
    const [u, v] = [random.signed(), random.signed()];
    if (u * u + v * v < 1) return [u, v, u * u + v * v];
  }
}

/** Marsaglia's polar method. */
function gaussian(random: Random): number {
  const [u, , s] = inDisc(random);
  return u * Math.sqrt((-2 * portableLog(s)) / s);
}

const POINT: Readonly<Record<VertexLaw, (random: Random) => number[]>> = {
  gaussian: (random) => [0, 1, 2].map(() => gaussian(random)),
  cube: (random) => [0, 1, 2].map(() => (random.signed() + 1) / 2),
  sphere: (random) => {
    const [u, v, s] = inDisc(random);
    return [2 * u * Math.sqrt(1 - s), 2 * v * Math.sqrt(1 - s), 1 - 2 * s];
  },
};

function squaredDistance(a: readonly number[], b: readonly number[]): bigint {
  return BigInt(a.reduce((sum, value, axis) => sum + (value - b[axis]) * (value - b[axis]), 0));
}

export function verticesProposal(law: VertexLaw): Proposal {
  return {
    unit: Q.rational(1n, BigInt(STEPS_PER_UNIT * STEPS_PER_UNIT)),
    largestEntry: BigInt(3 * (2 * FURTHEST * STEPS_PER_UNIT) ** 2),
    draw: (random): bigint[] => {
      const points = [0, 1, 2, 3].map(() =>
        POINT[law](random).map((value) => Math.round(value * STEPS_PER_UNIT)),
      );
      return EDGES.map(([from, to]) => squaredDistance(points[from], points[to]));
    },
  };
}
