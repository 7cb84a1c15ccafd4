import { abs, maxOf, Q, type Rational } from "@mleb/core";

/** Beyond this power of ten, either way, a label has an exponent. Doubles never see the exponent. */
const PLAIN_POWERS = 9;

const digitsOf = (n: bigint): number => `${abs(n)}`.length;

/** Labels for the ends and the middle of an axis, with as many digits as tell them apart. */
export function tickLabels(entries: readonly bigint[], unit: Rational): string[] {
  const magnitude = digitsOf(maxOf(entries.map(abs)) * unit.numerator) - digitsOf(unit.denominator);
  const power = Math.abs(magnitude) > PLAIN_POWERS ? magnitude : 0;
  const scale = 10n ** BigInt(Math.abs(power));
  const factor = Q.multiply(unit, power < 0 ? Q.rational(scale) : Q.rational(1n, scale));
  const values = entries.map((entry) => Q.toNumber(Q.multiply(Q.rational(entry), factor)));
  const decimals = Math.max(0, Math.min(20, 1 - Math.floor(Math.log10(values[1] - values[0]))));
  const format = new Intl.NumberFormat("en", { maximumFractionDigits: decimals });
  return values.map((value) =>
    `${format.format(value)}${power === 0 ? "" : `e${power}`}`.replaceAll("-", "−"),
  );
}
