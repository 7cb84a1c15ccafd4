import { childName } from "../rule/rule.ts";
import { type Permutation, permutationName } from "../sextuple/permutation.ts";
import type { Automaton, Move } from "./automaton.ts";
import { type Arrow, Behaviours } from "./behaviours.ts";

/** Where two trees part, when both get the same permutations. */
export interface Difference {
  /** The permutation that the second root gets first. */
  labelling: string;
  /** The children taken from the root, such as "010". Empty if the roots already differ. */
  path: string;
  /** The permutation applied before each cut of the path. With ties, it tells which edge was cut. */
  permutations: string[];
  /** The pieces that apply at the end of the path, from 1, in each: for longest-edge bisection, the longest edges. */
  longest: [number[], number[]];
}

/** A node of each of two trees, before the permutation that makes a piece its model. */
export interface Pair {
  /** Those that apply, from 0 and rising. */
  readonly pieces: readonly [readonly number[], readonly number[]];
  /** One per piece, where those agree. Cuts with equal keys must have the same future. */
  cuts(): readonly { key: string | number; permutation: Permutation; children(): Pair[] }[];
}

export interface Parting {
  readonly difference: Difference | null;
  /** If the budget ran out, the last level on which all nodes were seen to agree; otherwise null. */
  readonly depth: number | null;
}

interface Visit {
  readonly pair: Pair;
  readonly path: string;
  readonly from: { readonly visit: Visit; readonly permutation: Permutation } | null;
}

function differenceAt(visit: Visit, labelling: Permutation): Difference {
  const permutations: string[] = [];
  for (let { from } = visit; from !== null; from = from.visit.from)
    permutations.unshift(permutationName(from.permutation));
  const [first, second] = visit.pair.pieces.map((pieces) => pieces.map((piece) => piece + 1));
  return { labelling: permutationName(labelling), path: visit.path, permutations, longest: [first, second] };
}

/** Breadth first through at most `budget` distinct cuts. */
export function firstParting(root: Pair, labelling: Permutation, budget: number): Parting {
  const seen = new Set<string | number>();
  for (let level: Visit[] = [{ pair: root, path: "", from: null }]; level.length > 0; ) {
    const parted = level.find(({ pair }) => pair.pieces[0].join() !== pair.pieces[1].join());
    if (parted !== undefined) return { difference: differenceAt(parted, labelling), depth: null };
    const below: Visit[] = [];
    for (const visit of level) {
      for (const { key, permutation, children } of visit.pair.cuts()) {
        if (seen.has(key)) continue;
        if (seen.add(key).size > budget) return { difference: null, depth: visit.path.length };
        const from = { visit, permutation };
        below.push(...children().map((pair, child) => ({ pair, path: visit.path + childName(child), from })));
      }
    }
    level = below;
  }
  return { difference: null, depth: null };
}

/** Of the differences under all labellings, the first of those that come latest. */
export function latestDifference(differences: readonly Difference[]): Difference {
  return differences.reduce((latest, next) => (next.path.length > latest.path.length ? next : latest));
}

/**
 * The shortest path on which two automata differ, when the second is labelled to agree with the first as
 * long as it can; null if some labelling agrees for ever. The path uses the first one's permutations.
 */
export function shortestDifference(first: Automaton, second: Automaton): Difference | null {
  const behaviours = new Behaviours(second);
  const pairOf = (moves: readonly Move[], arrows: readonly Arrow[]): Pair => ({
    pieces: [moves.map(({ piece }) => piece.index), arrows.map(({ piece }) => piece.index)],
    cuts: () =>
      moves.map(({ permutation, state }, rank) => {
        const block = behaviours.landing(arrows[rank], permutation);
        const children = (): Pair[] =>
          first.states[state].children.map((below, child) => pairOf(below, behaviours.arrows(block)[child]));
        return { key: state * behaviours.blockCount + block, permutation, children };
      }),
  });
  const differences: Difference[] = [];
  for (const labelling of first.rule.symmetries) {
    const root = pairOf(first.entries, behaviours.entryArrows(second.entries, labelling));
    const { difference } = firstParting(root, labelling, Infinity);
    if (difference === null) return null;
    differences.push(difference);
  }
  return latestDifference(differences);
}
