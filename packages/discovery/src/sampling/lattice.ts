// A canonical form has x1 ≥ x6 and x1 ≥ x2 ≥ x3, x4, x5. The lattice numbers all such sextuples, by
// x1 and then x2, and an index is a sample if its sextuple is shapely and canonical.
import { canonicalPermutation, IDENTITY, isShapely, primitive, type Sextuple } from "@mleb/core";

const countWithFirst = (x1: number): number => x1 * ((x1 * (x1 + 1)) / 2) ** 2;

export function latticeIndices(max: number): number {
  return max === 0 ? 0 : countWithFirst(max) + latticeIndices(max - 1);
}

export function latticeClassAt(index: number): Sextuple | null {
  let [rest, x1, x2] = [index, 1, 1];
  for (; rest >= countWithFirst(x1); x1++) rest -= countWithFirst(x1);
  for (; rest >= x1 * x2 * x2 * x2; x2++) rest -= x1 * x2 * x2 * x2;
  const x = [BigInt(x1), BigInt(x2)];
  for (const range of [x2, x2, x2, x1]) {
    x.push(BigInt((rest % range) + 1));
    rest = Math.floor(rest / range);
  }
  return isShapely(x) && primitive(x)[0] === x[0] && canonicalPermutation(x) === IDENTITY ? x : null;
}
