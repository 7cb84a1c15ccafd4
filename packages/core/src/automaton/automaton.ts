import { compose, inverse, PERMUTATIONS, type Permutation, permute } from "../sextuple/permutation.ts";
import { bisect, CHILDREN, type Child } from "../sextuple/sextuple.ts";

/** Apply the permutation, which brings a longest edge to the front, and go on in the state. */
export interface Move {
  readonly permutation: Permutation;
  /** From 0. Files and messages number states from 1. */
  readonly state: number;
}

/** The moves of child 0 and of child 1: one per longest edge, by rising position. */
export type State = readonly [readonly Move[], readonly Move[]];

export interface Automaton {
  /** The moves of the root. */
  readonly entries: readonly Move[];
  readonly states: readonly State[];
}

export function hasTie(state: State): boolean {
  return state[0].length > 1 || state[1].length > 1;
}

export function isMultiform({ entries, states }: Automaton): boolean {
  return entries.length > 1 || states.some(hasTie);
}

export function successors(state: State): number[] {
  return [...state[0], ...state[1]].map((move) => move.state);
}

export function sortMoves(moves: Move[]): Move[] {
  return moves.sort((a, b) => a.permutation - b.permutation);
}

/** Child c of permute(x, k) is child `side` of x, and `back` takes it to that child's labelling. */
export interface RelabelledChild {
  readonly side: Child;
  readonly back: Permutation;
}

function findRelabelledChild(k: Permutation, c: Child): RelabelledChild {
  // Entries this far apart have no coincidences, so the match below holds for every sextuple.
  const generic = [1n, 10n, 100n, 1000n, 10000n, 100000n];
  const child = bisect(permute(generic, k), c);
  for (const side of CHILDREN) {
    const original = bisect(generic, side).join();
    const back = PERMUTATIONS.find((p) => permute(child, p).join() === original);
    if (back !== undefined) return { side, back };
  }
  throw new Error("a permutation of the Klein group must keep the pair of children");
}

/** Indexed by 2k + c, for k in the Klein group. */
export const RELABELLED_CHILDREN: readonly RelabelledChild[] = [0, 1, 2, 3].flatMap((k) =>
  CHILDREN.map((c) => findRelabelledChild(k, c)),
);

/** The same moves, for the sextuple that `p` makes of the one they were written for. */
export function relabelMoves(moves: readonly Move[], p: Permutation): Move[] {
  return sortMoves(
    moves.map(({ permutation, state }) => ({ permutation: compose(inverse(p), permutation), state })),
  );
}
