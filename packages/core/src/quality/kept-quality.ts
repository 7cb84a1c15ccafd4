// How much of a tetrahedron's mean ratio its worst descendant keeps. The cube of a mean ratio is rational, so
// these are compared exactly, and every machine picks the same.
import * as Q from "../exact/rational.ts";
import type { ClosedOrbit } from "../orbit/orbit.ts";
import { cayleyMenger } from "../sextuple/classify.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";

/** The cube of the mean ratio, over 54. Not in lowest terms. */
function cubedRatio(x: Sextuple): Q.Rational {
  const sum = x[0] + x[1] + x[2] + x[3] + x[4] + x[5];
  return { numerator: cayleyMenger(x), denominator: sum * sum * sum };
}

export interface KeptQuality {
  /** The first class with the least mean ratio. */
  readonly worst: Sextuple;
  /** The cube of its mean ratio over the root's. Not in lowest terms. */
  readonly cubedShare: Q.Rational;
}

export function keptQuality(orbit: ClosedOrbit): KeptQuality {
  let worst = orbit.classAt(0);
  const root = cubedRatio(worst);
  let least = root;
  for (let index = 1; index < orbit.size; index++) {
    const x = orbit.classAt(index);
    const ratio = cubedRatio(x);
    if (Q.compare(ratio, least) < 0) [least, worst] = [ratio, x];
  }
  const cubedShare = {
    numerator: least.numerator * root.denominator,
    denominator: least.denominator * root.numerator,
  };
  return { worst, cubedShare };
}
