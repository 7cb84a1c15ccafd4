import { maxOf, Q, type Rational } from "@mleb/core";
import { floorLog2, largest, powerOfTwo } from "./grid.ts";
import type { Proposal } from "./proposal.ts";

/** The radius is 2^21 to 2^22 steps, so that squared distances are exact in a double. */
const RADIUS_BITS = 21;

/** Moving the centre to the grid shifts it by less than √6 steps, which the radius gives up. */
const CENTRE_SHIFT = 3;

export function ballProposal(center: readonly Rational[], relativeRadius: Rational): Proposal {
  const radius = Q.multiply(relativeRadius, largest(center));
  const unit = powerOfTwo(floorLog2(radius) - RADIUS_BITS);
  const origin = center.map((entry) => Q.floor(Q.divide(entry, unit)));
  const steps = Number(Q.floor(Q.divide(radius, unit))) - CENTRE_SHIFT;
  const offsets = new Float64Array(6);
  return {
    unit,
    largestEntry: maxOf(origin) + BigInt(steps),
    draw: (random): bigint[] => {
      for (;;) {
        let squared = 0;
        for (let i = 0; i < 6; i++) {
          offsets[i] = random.below(2 * steps + 1) - steps;
          squared += offsets[i] * offsets[i];
        }
        if (squared <= steps * steps) return origin.map((entry, i) => entry + BigInt(offsets[i]));
      }
    },
  };
}
