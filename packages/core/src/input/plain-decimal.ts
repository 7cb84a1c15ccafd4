// The numbers that programs write, read without the grammar of number.ts: a table may hold millions.
import type { Rational } from "../exact/rational.ts";

const PLAIN = /^(-?\d{1,30})(?:\.(\d{1,40}))?(?:[eE]([+-]?\d{1,2}))?$/;

const POWERS_OF_TEN: readonly bigint[] = Array.from({ length: 140 }, (_, power) => 10n ** BigInt(power));

/** In lowest terms. Null unless the text is a short decimal such as -12.5 or 1.25e-07. */
export function plainDecimal(text: string): Rational | null {
  const match = PLAIN.exec(text);
  if (match === null) return null;
  const fraction = match[2] ?? "";
  const power = Number(match[3] ?? 0) - fraction.length;
  let numerator = BigInt(match[1] + fraction);
  if (power >= 0) return { numerator: numerator * POWERS_OF_TEN[power], denominator: 1n };
  let denominator = POWERS_OF_TEN[-power];
  for (const prime of [2n, 5n]) {
    for (let left = -power; left > 0 && numerator % prime === 0n; left--) {
      numerator /= prime;
      denominator /= prime;
    }
  }
  return { numerator, denominator };
}
