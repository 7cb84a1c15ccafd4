// Section 4 of the paper: two sextuples share a pattern if, under the same permutations, the same
// positions are longest at every multi-index.
import { type Difference, firstParting, latestDifference, type Pair } from "../automaton/difference.ts";
import { compareVectors, primitive } from "../exact/integers.ts";
import {
  frontOf,
  IDENTITY,
  KLEIN_GROUP,
  PERMUTATIONS,
  type Permutation,
  permutationName,
  permute,
} from "../sextuple/permutation.ts";
import { bisect, type Child, longestPositions, type Sextuple } from "../sextuple/sextuple.ts";
import type { Pattern, PatternNode } from "./pattern.ts";

export interface SharedPattern {
  /** True only if that holds at every depth. Null if they agree as far as the budget went. */
  shared: boolean | null;
  /** The permutation of the second under which they agree, unless `shared` is false. */
  labelling: string | null;
  /** If `shared` is null: the last level that was checked in full. */
  depth: number | null;
  /** If `shared` is false: the first multi-index at which they part. */
  difference: Difference | null;
}

export interface SharedPatterns {
  /** As they are labelled: the paper's definition for two sextuples. */
  sextuples: SharedPattern;
  /** Under the best labelling of the second: its definition for two tetrahedra. */
  tetrahedra: SharedPattern;
}

/** The same for all four labellings that keep edge 1 first. */
function keyOf(x: Sextuple, y: Sextuple): string {
  return KLEIN_GROUP.map((k) => [...permute(x, k), ...permute(y, k)])
    .sort(compareVectors)[0]
    .join();
}

function pairOf(pattern: Pattern, nodes: readonly PatternNode[], other: Sextuple): Pair {
  return {
    longest: [nodes.map((node) => frontOf(node.permutation)), longestPositions(other)],
    cuts: () =>
      nodes.flatMap((node) => {
        const [x, y] = [primitive(node.sextuple), primitive(permute(other, node.permutation))];
        // Equal shapes agree for ever, whether or not their orbit closes.
        if (compareVectors(x, y) === 0) return [];
        const child = (side: Child): Pair => pairOf(pattern, pattern.below(node, side), bisect(y, side));
        return [{ key: keyOf(x, y), permutation: node.permutation, child }];
      }),
  };
}

function shareUnder(pattern: Pattern, y: Sextuple, labelling: Permutation, budget: number): SharedPattern {
  const root = pairOf(pattern, pattern.roots(), permute(y, labelling));
  const { difference, depth } = firstParting(root, labelling, budget);
  if (difference !== null) return { shared: false, labelling: null, depth, difference };
  return { shared: depth === null ? true : null, labelling: permutationName(labelling), depth, difference };
}

/** Whether y follows a pattern, which cuts every longest edge. At most `budget` pairs are tried per labelling. */
export function sharePattern(pattern: Pattern, y: Sextuple, budget: number): SharedPatterns {
  const answers = PERMUTATIONS.map((labelling) => shareUnder(pattern, y, labelling, budget));
  const agreeing = answers.find(({ shared }) => shared) ?? answers.find(({ shared }) => shared === null);
  const differences = answers.flatMap(({ difference }) => difference ?? []);
  return {
    sextuples: answers[IDENTITY],
    tetrahedra: agreeing ?? { ...answers[IDENTITY], difference: latestDifference(differences) },
  };
}
