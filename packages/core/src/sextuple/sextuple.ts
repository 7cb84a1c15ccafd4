import { compareVectors, maxOf, primitive } from "../exact/integers.ts";
import { IDENTITY, KLEIN_GROUP, type Permutation, permute, toFront } from "./permutation.ts";

/** Six squared edge lengths, in the order AB, AC, BC, BD, AD, CD. */
export type Sextuple = readonly bigint[];

/** The positions, from 0 and rising, of the longest edges. */
export function longestPositions(x: Sextuple): number[] {
  const longest = maxOf(x);
  return [0, 1, 2, 3, 4, 5].filter((position) => x[position] === longest);
}

/** The least permutation that makes x lexicographically greatest. */
export function canonicalPermutation(x: Sextuple): Permutation {
  let best = IDENTITY;
  let greatest = x;
  for (const position of longestPositions(x)) {
    for (const k of KLEIN_GROUP) {
      const candidate = permute(x, toFront(position) + k);
      if (compareVectors(candidate, greatest) <= 0) continue;
      best = toFront(position) + k;
      greatest = candidate;
    }
  }
  return best;
}

/** The one sextuple that stands for x's class: primitive, and the greatest of its 24 labellings. */
export function canonicalForm(x: Sextuple): Sextuple {
  return primitive(permute(x, canonicalPermutation(x)));
}

/** "(15, 13, 12, 11, 10, 14)". */
export function formatSextuple(x: readonly (bigint | string)[]): string {
  return `(${x.join(", ")})`;
}
