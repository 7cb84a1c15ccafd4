import { PERMUTATIONS, type Permutation, permutationName, toFront } from "../sextuple/permutation.ts";
import { CHILDREN } from "../sextuple/sextuple.ts";
import type { Automaton } from "./automaton.ts";
import { type Arrow, Behaviours } from "./behaviours.ts";

/** Where two automata part, when the second is labelled to agree with the first as long as it can. */
export interface Difference {
  /** The children taken from the root, such as "010". Empty if the roots already differ in their ties. */
  path: string;
  /** The permutation applied before each cut of the path. With ties, it tells which edge was cut. */
  permutations: string[];
  /** The longest positions at the end of the path, from 1, in the first and in the second. */
  longest: [number[], number[]];
}

interface Visit {
  readonly first: readonly Arrow[];
  readonly second: readonly Arrow[];
  readonly path: string;
  readonly permutations: readonly Permutation[];
}

const positionsOf = (arrows: readonly Arrow[]): number[] => arrows.map((arrow) => arrow.position + 1);

/** Breadth first through pairs of blocks. */
function firstDifference(a: Behaviours, b: Behaviours, root: Visit): Difference | null {
  const seen = new Set<number>();
  const pending = [root];
  for (const { first, second, path, permutations } of pending) {
    const longest: Difference["longest"] = [positionsOf(first), positionsOf(second)];
    if (longest[0].join() !== longest[1].join()) {
      return { path, permutations: permutations.map((p) => permutationName(p)), longest };
    }
    first.forEach(({ block, position }, rank) => {
      const pair = block * b.blockCount + second[rank].block;
      if (seen.has(pair)) return;
      seen.add(pair);
      for (const child of CHILDREN) {
        pending.push({
          first: a.arrows(block, child),
          second: b.arrows(second[rank].block, child),
          path: path + child,
          permutations: [...permutations, toFront(position)],
        });
      }
    });
  }
  return null;
}

/** The shortest path that tells two automata apart whatever their labelling; null if none does. */
export function shortestDifference(first: Automaton, second: Automaton): Difference | null {
  const a = new Behaviours(first.states);
  const b = new Behaviours(second.states);
  let latest: Difference | null = null;
  for (const labelling of PERMUTATIONS) {
    const root = { first: a.entryArrows(first.entries, 0), second: b.entryArrows(second.entries, labelling) };
    const difference = firstDifference(a, b, { ...root, path: "", permutations: [] });
    if (difference === null) return null;
    if (latest === null || difference.path.length > latest.path.length) latest = difference;
  }
  return latest;
}
