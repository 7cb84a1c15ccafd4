import { gcd, Q, type Rational } from "@mleb/core";
import { floorLog2, largest, powerOfTwo } from "./grid.ts";
import type { Proposal } from "./proposal.ts";

/** Entries have 24 bits, or as many more as give the narrowest side 2^22 steps. */
const ENTRY_BITS = 24;
const SIDE_BITS = 22;

/** The step of the grid. A side of no width is met exactly, so that a box can hold ties. */
function gridUnit(min: readonly Rational[], max: readonly Rational[]): Rational {
  const widths = max.map((high, i) => Q.subtract(high, min[i]));
  const fixed = Q.overCommonDenominator(max.filter((_, i) => widths[i].numerator === 0n));
  const divisor = fixed.integers.reduce(gcd, 0n);
  const base = divisor === 0n ? Q.rational(1n) : Q.rational(divisor, fixed.denominator);
  const exponents = widths
    .filter((width) => width.numerator > 0n)
    .map((width) => floorLog2(Q.divide(width, base)) - SIDE_BITS);
  if (exponents.length === 0) return base;
  exponents.push(floorLog2(Q.divide(largest(max), base)) - ENTRY_BITS, divisor === 0n ? Infinity : 0);
  return Q.multiply(base, powerOfTwo(Math.min(...exponents)));
}

export function boxProposal(min: readonly Rational[], max: readonly Rational[]): Proposal {
  const unit = gridUnit(min, max);
  const lows = min.map((low) => Q.ceiling(Q.divide(low, unit)));
  const counts = max.map((high, i) => Q.floor(Q.divide(high, unit)) - lows[i] + 1n);
  return {
    unit,
    largestEntry: Q.floor(Q.divide(largest(max), unit)),
    draw: (random): bigint[] => lows.map((low, i) => low + random.bigBelow(counts[i])),
  };
}
