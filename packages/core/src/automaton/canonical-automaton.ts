// The canonical numbering of a minimal automaton. Family ids depend on its result: never change that.
import { compareVectors } from "../exact/integers.ts";
import { IDENTITY, PERMUTATIONS, type Permutation, toFront } from "../sextuple/permutation.ts";
import type { Automaton, Move, State } from "./automaton.ts";
import { type Arrow, Behaviours } from "./behaviours.ts";

export interface CanonicalAutomaton {
  readonly automaton: Automaton;
  /** Takes the root, as it was given, to the labelling that `automaton` is written for. */
  readonly labelling: Permutation;
}

/** An automaton as numbers: each move's permutation and state, and this after each list of moves. */
const END_OF_MOVES = -1;
type Form = readonly number[];

/**
 * Numbers states breadth first. Each is represented by the block through which it was first reached.
 * Null as soon as the form is known not to be less than `rival`.
 */
function numberStates(behaviours: Behaviours, root: readonly Arrow[], rival: Form | null): Form | null {
  const representatives: number[] = [];
  const stateOfBlock = new Array<number>(behaviours.blockCount).fill(-1);
  const form: number[] = [];

  const writeMove = (arrow: Arrow): void => {
    const least = toFront(arrow.position);
    for (let permutation = least; permutation < least + 4; permutation++) {
      const state = stateOfBlock[behaviours.landing(arrow, permutation)];
      if (state < 0) continue;
      form.push(permutation, state);
      return;
    }
    stateOfBlock[arrow.block] = representatives.push(arrow.block) - 1;
    form.push(least, stateOfBlock[arrow.block]);
  };
  const writeMoves = (arrows: readonly Arrow[]): void => {
    for (const arrow of arrows) writeMove(arrow);
    form.push(END_OF_MOVES);
  };

  writeMoves(root);
  let shared = 0;
  for (const block of representatives) {
    writeMoves(behaviours.arrows(block, 0));
    writeMoves(behaviours.arrows(block, 1));
    if (rival === null) continue;
    while (shared < form.length && form[shared] === rival[shared]) shared++;
    if (form[shared] > rival[shared]) return null;
  }
  return rival === null || compareVectors(form, rival) < 0 ? form : null;
}

function automatonOf(form: Form): Automaton {
  let at = 0;
  const readMoves = (): Move[] => {
    const moves: Move[] = [];
    for (; form[at] !== END_OF_MOVES; at += 2) moves.push({ permutation: form[at], state: form[at + 1] });
    at++;
    return moves;
  };
  const entries = readMoves();
  const states: State[] = [];
  while (at < form.length) states.push([readMoves(), readMoves()]);
  return { entries, states };
}

/** The least numbering over these roots, each in all its labellings that have a longest edge first. */
function leastNumbering(behaviours: Behaviours, roots: readonly (readonly Move[])[]): CanonicalAutomaton {
  let least: Form | null = null;
  let labelling = IDENTITY;
  for (const entries of roots) {
    for (const candidate of PERMUTATIONS) {
      const root = behaviours.entryArrows(entries, candidate);
      const form: Form | null = root[0].position === 0 ? numberStates(behaviours, root, least) : null;
      if (form !== null) [least, labelling] = [form, candidate];
    }
  }
  return { automaton: automatonOf(least as Form), labelling };
}

export function canonicalFrom(behaviours: Behaviours, entries: readonly Move[]): CanonicalAutomaton {
  return leastNumbering(behaviours, [entries]);
}

/** The canonical form of the family that has one state as its only entry; of several states, the least. */
export function canonicalFromState(behaviours: Behaviours, ...states: readonly number[]): CanonicalAutomaton {
  return leastNumbering(
    behaviours,
    states.map((state) => [{ permutation: IDENTITY, state }]),
  );
}

export function minimise({ entries, states }: Automaton): CanonicalAutomaton {
  return canonicalFrom(new Behaviours(states), entries);
}
