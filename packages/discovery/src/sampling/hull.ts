import { maxOf, primitive, Q, type Rational } from "@mleb/core";
import type { Proposal } from "./proposal.ts";

const TOTAL_WEIGHT = 2 ** 24;

/** Exact combinations, so that a tie that all corners share is kept. Gaps between uniform cuts are the weights. */
export function hullProposal(corners: readonly (readonly Rational[])[]): Proposal {
  const { integers, denominator } = Q.overCommonDenominator(corners.flat());
  const cuts = new Uint32Array(corners.length);
  return {
    unit: Q.rational(1n, denominator * BigInt(TOTAL_WEIGHT)),
    largestEntry: maxOf(primitive(integers)) * BigInt(TOTAL_WEIGHT),
    draw: (random): bigint[] => {
      for (let k = 0; k < cuts.length; k++) cuts[k] = k === 0 ? TOTAL_WEIGHT : random.below(TOTAL_WEIGHT + 1);
      cuts.sort();
      const x = [0n, 0n, 0n, 0n, 0n, 0n];
      cuts.forEach((cut, k) => {
        const weight = BigInt(k === 0 ? cut : cut - cuts[k - 1]);
        for (let i = 0; i < 6; i++) x[i] += weight * integers[6 * k + i];
      });
      return x;
    },
  };
}
