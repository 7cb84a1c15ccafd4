// A canonical form has x1 ≥ x6 and x1 ≥ x2 ≥ x3, x4, x5. The lattice numbers all such sextuples, by
// x1 and then x2, and an index is a sample if its sextuple is shapely and canonical. A rule that sees the
// order of the vertices gets each class in every labelling: 24 indices for one.
import {
  canonicalPermutation,
  IDENTITY,
  isShapely,
  isSymmetric,
  PERMUTATIONS,
  permute,
  primitive,
  type Rule,
  type Sextuple,
} from "@mleb/core";

const countWithFirst = (x1: number): number => x1 * ((x1 * (x1 + 1)) / 2) ** 2;

export function latticeIndices(max: number, rule: Rule): number {
  const labellings = isSymmetric(rule) ? 1 : 24;
  return max === 0 ? 0 : labellings * countWithFirst(max) + latticeIndices(max - 1, rule);
}

export function latticeSampleAt(index: number, rule: Rule): Sextuple | null {
  if (isSymmetric(rule)) return latticeClassAt(index);
  const x = latticeClassAt(Math.floor(index / 24));
  if (x === null) return null;
  const labelled = permute(x, index % 24);
  const first = PERMUTATIONS.find((p) => permute(x, p).every((entry, i) => entry === labelled[i]));
  return first === index % 24 ? labelled : null;
}

function latticeClassAt(index: number): Sextuple | null {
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
