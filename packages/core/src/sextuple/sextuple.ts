import { maxOf, primitive } from "../exact/integers.ts";
import { IDENTITY, KLEIN_GROUP, type Permutation, POSITIONS, permute, toFront } from "./permutation.ts";

/** Six squared edge lengths, in the order AB, AC, BC, BD, AD, CD. */
export type Sextuple = readonly bigint[];

/** The positions, from 0 and rising, of the longest edges. */
export function longestPositions(x: Sextuple): number[] {
  const longest = maxOf(x);
  return [0, 1, 2, 3, 4, 5].filter((position) => x[position] === longest);
}

/** Compares two labellings of x that start alike, without making them. */
function isGreater(x: Sextuple, first: readonly number[], second: readonly number[]): boolean {
  let i = 1;
  while (i < 5 && x[first[i]] === x[second[i]]) i++;
  return x[first[i]] > x[second[i]];
}

/** The least permutation that makes x lexicographically greatest. */
export function canonicalPermutation(x: Sextuple): Permutation {
  const longest = maxOf(x);
  let best: Permutation | undefined;
  for (let position = 0; position < 6; position++) {
    if (x[position] !== longest) continue;
    for (const k of KLEIN_GROUP) {
      const candidate = toFront(position) + k;
      if (best === undefined || isGreater(x, POSITIONS[candidate], POSITIONS[best])) best = candidate;
    }
  }
  return best ?? IDENTITY;
}

/** The one sextuple that stands for x's class: primitive, and the greatest of its 24 labellings. */
export function canonicalForm(x: Sextuple): Sextuple {
  return primitive(permute(x, canonicalPermutation(x)));
}

/** "(15, 13, 12, 11, 10, 14)". */
export function formatSextuple(x: readonly (bigint | string)[]): string {
  return `(${x.join(", ")})`;
}
