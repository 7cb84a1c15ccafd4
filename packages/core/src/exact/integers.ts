export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/**
 * The vector divided by the positive gcd of its entries. The zero vector stays as it is. A small `multiple`
 * of that gcd, where one is known, spares the long divisions.
 */
export function primitive(vector: readonly bigint[], multiple = 0n): readonly bigint[] {
  let divisor = multiple;
  for (const entry of vector) {
    divisor = gcd(entry, divisor);
    if (divisor === 1n) return vector;
  }
  return divisor === 0n ? vector : vector.map((entry) => entry / divisor);
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function maxOf(values: readonly bigint[]): bigint {
  let largest = values[0];
  for (const value of values) if (value > largest) largest = value;
  return largest;
}

/** Lexicographic order, for `sort`. A prefix comes before what extends it. */
export function compareVectors<T extends bigint | number>(a: ArrayLike<T>, b: ArrayLike<T>): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return a.length - b.length;
}

export function bitLength(n: bigint): number {
  return n === 0n ? 0 : abs(n).toString(2).length;
}

/** The integer part of the square root of n ≥ 0, by Newton's method from above. */
export function floorSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
