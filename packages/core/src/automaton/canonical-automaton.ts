// The canonical numbering of a minimal automaton. Family ids depend on it: never change it.
import { compareVectors } from "../exact/integers.ts";
import { IDENTITY, KLEIN_GROUP, PERMUTATIONS, type Permutation, toFront } from "../sextuple/permutation.ts";
import type { Automaton, Move, State } from "./automaton.ts";
import { type Arrow, Behaviours } from "./behaviours.ts";

export interface CanonicalAutomaton {
  readonly automaton: Automaton;
  /** Takes the root, as it was given, to the labelling that `automaton` is written for. */
  readonly labelling: Permutation;
  /** The automaton as a list of numbers; of two forms, the one with the lesser list is less. */
  readonly order: readonly number[];
}

const END_OF_MOVES = -1;

/** Numbers states breadth first. Each is represented by the block through which it was first reached. */
function numberStates(
  behaviours: Behaviours,
  root: readonly Arrow[],
  labelling: Permutation,
): CanonicalAutomaton {
  const representatives: number[] = [];
  const stateOfBlock = new Map<number, number>();
  const order: number[] = [];

  const moveAlong = (arrow: Arrow): Move => {
    const least = toFront(arrow.position);
    for (const k of KLEIN_GROUP) {
      const state = stateOfBlock.get(behaviours.landing(arrow, least + k));
      if (state !== undefined) return { permutation: least + k, state };
    }
    stateOfBlock.set(arrow.block, representatives.length);
    return { permutation: least, state: representatives.push(arrow.block) - 1 };
  };
  const movesAlong = (arrows: readonly Arrow[]): Move[] => {
    const moves = arrows.map(moveAlong);
    for (const move of moves) order.push(move.permutation, move.state);
    order.push(END_OF_MOVES);
    return moves;
  };

  const entries = movesAlong(root);
  const states: State[] = [];
  for (const block of representatives) {
    states.push([movesAlong(behaviours.arrows(block, 0)), movesAlong(behaviours.arrows(block, 1))]);
  }
  return { automaton: { entries, states }, labelling, order };
}

export function leastForm(forms: readonly CanonicalAutomaton[]): CanonicalAutomaton {
  return forms.reduce((least, form) => (compareVectors(form.order, least.order) < 0 ? form : least));
}

/** The least numbering over all labellings of the root that have a longest edge first. */
export function canonicalFrom(behaviours: Behaviours, entries: readonly Move[]): CanonicalAutomaton {
  const forms = PERMUTATIONS.flatMap((labelling) => {
    const root = behaviours.entryArrows(entries, labelling);
    return root[0].position === 0 ? [numberStates(behaviours, root, labelling)] : [];
  });
  return leastForm(forms);
}

/** The canonical form of the family that has one state as its only entry. */
export function canonicalFromState(behaviours: Behaviours, state: number): CanonicalAutomaton {
  return canonicalFrom(behaviours, [{ permutation: IDENTITY, state }]);
}

export function minimise({ entries, states }: Automaton): CanonicalAutomaton {
  return canonicalFrom(new Behaviours(states), entries);
}
