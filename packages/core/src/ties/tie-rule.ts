import { compareVectors } from "../exact/integers.ts";
import { KLEIN_GROUP, permute, toFront } from "../sextuple/permutation.ts";
import {
  bisect,
  canonicalForm,
  canonicalPermutation,
  longestPositions,
  type Sextuple,
} from "../sextuple/sextuple.ts";

export const TIE_RULES = ["all", "canonical", "fewest"] as const;

/** Which of several longest edges is cut: each in turn, edge 1 of the canonical form, or the best one. */
export type TieRule = (typeof TIE_RULES)[number];

/** Whether a canonical form has several longest edges. */
export function isTied(canonical: Sextuple): boolean {
  return canonical.includes(canonical[0], 1);
}

/** The classes of child 0 and child 1 when the edge at `position` is cut. */
export function childClasses(x: Sextuple, position: number): [Sextuple, Sextuple] {
  const cut = permute(x, toFront(position));
  return [canonicalForm(bisect(cut, 0)), canonicalForm(bisect(cut, 1))];
}

/** The longest positions, without those that give the same two classes as an earlier one. */
export function distinctCuts(x: Sextuple): number[] {
  const positions = longestPositions(x);
  if (positions.length === 1) return positions;
  const outcomes = positions.map((position) => childClasses(x, position).sort(compareVectors).join());
  return positions.filter((_, i) => outcomes.indexOf(outcomes[i]) === i);
}

/** Whether the rule `canonical` may cut edge 1 of x. */
export function isCanonicalCut(x: Sextuple): boolean {
  const greatest = permute(x, canonicalPermutation(x));
  return KLEIN_GROUP.some((k) => compareVectors(permute(x, k), greatest) === 0);
}
