import { bitLength, gcd, lcm } from "./integers.ts";

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new RangeError("division by zero");
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function add(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function negate(a: Rational): Rational {
  return { numerator: -a.numerator, denominator: a.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function compare(a: Rational, b: Rational): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference === 0n ? 0 : difference < 0n ? -1 : 1;
}

export function floor({ numerator, denominator }: Rational): bigint {
  const quotient = numerator / denominator;
  return quotient * denominator > numerator ? quotient - 1n : quotient;
}

export function ceiling(a: Rational): bigint {
  return -floor(negate(a));
}

/** "3" or "-7/4". */
export function format({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** The inverse of `format`, for text that mleb wrote. What people type goes through `parseRational`. */
export function unformat(text: string): Rational {
  const [numerator, denominator = "1"] = text.split("/");
  return rational(BigInt(numerator), BigInt(denominator));
}

/** The nearest double, also when numerator and denominator are each too large for one. */
export function toNumber({ numerator, denominator }: Rational): number {
  if (numerator === 0n) return 0;
  const shift = 64 - bitLength(numerator) + bitLength(denominator);
  const quotient =
    shift > 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  return (Number(quotient) / 2 ** 64) * 2 ** (64 - shift);
}

/** The values as integers over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): {
  integers: bigint[];
  denominator: bigint;
} {
  const denominator = values.reduce((common, value) => lcm(common, value.denominator), 1n);
  return {
    integers: values.map((value) => value.numerator * (denominator / value.denominator)),
    denominator,
  };
}
