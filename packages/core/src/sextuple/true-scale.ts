import * as Q from "../exact/rational.ts";
import type { Sextuple } from "./sextuple.ts";

/** The entries of x / denominator, as whole numbers or fractions. */
export function atTrueScale(x: Sextuple, denominator: bigint): string[] {
  return x.map((entry) => Q.format(Q.rational(entry, denominator)));
}
