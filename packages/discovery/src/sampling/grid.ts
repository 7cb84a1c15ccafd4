import { bitLength, Q, type Rational } from "@mleb/core";

export function powerOfTwo(exponent: number): Rational {
  return exponent >= 0 ? Q.rational(1n << BigInt(exponent)) : Q.rational(1n, 1n << BigInt(-exponent));
}

/** The greatest e for which 2^e is at most the positive value. */
export function floorLog2(value: Rational): number {
  const estimate = bitLength(value.numerator) - bitLength(value.denominator);
  return Q.compare(powerOfTwo(estimate), value) <= 0 ? estimate : estimate - 1;
}

export function largest(values: readonly Rational[]): Rational {
  return values.reduce((a, b) => (Q.compare(a, b) >= 0 ? a : b));
}
