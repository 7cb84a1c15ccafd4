import { bitLength } from "./integers.ts";
import * as Q from "./rational.ts";

/** Below this, doubles lose digits. */
export const LEAST_NORMAL = 2 ** -1022;

/** The square or cube root of a ratio, which may itself be beyond the range of doubles. */
export function rootOfRatio(numerator: bigint, denominator: bigint, degree: 2 | 3): number {
  const root = degree === 2 ? Math.sqrt : Math.cbrt;
  const ratio = Number(numerator) / Number(denominator);
  if (numerator === 0n || (ratio >= LEAST_NORMAL && ratio < Infinity)) return root(ratio);
  const exponent = Math.trunc((bitLength(numerator) - bitLength(denominator)) / degree);
  const shift = BigInt(degree * exponent);
  const scaled =
    shift > 0n
      ? { numerator, denominator: denominator << shift }
      : { numerator: numerator << -shift, denominator };
  return root(Q.toNumber(scaled)) * 2 ** exponent;
}

/** numerator / √radicand. */
export function overRoot(numerator: bigint, radicand: bigint): number {
  return (numerator < 0n ? -1 : 1) * rootOfRatio(numerator * numerator, radicand, 2);
}
