import type { ClosedOrbit } from "../orbit/orbit.ts";
import { compose, IDENTITY, inverse, type Permutation, toFront } from "../sextuple/permutation.ts";
import { type Automaton, type Move, RELABELLED_CHILDREN, type State, sortMoves } from "./automaton.ts";

/** The moves of a sextuple that `toCanonical` takes to the canonical form of a class. */
function movesInto(orbit: ClosedOrbit, index: number, toCanonical: Permutation): Move[] {
  const moves: Move[] = [];
  for (let position = 0; position < 6; position++) {
    if ((orbit.longestMask[index] & (1 << position)) === 0) continue;
    moves.push({
      permutation: compose(toCanonical, toFront(position)),
      state: orbit.firstCut[index] + moves.length,
    });
  }
  return sortMoves(moves);
}

/** The automaton with one state per cut of the orbit, written for the root's canonical form. */
export function orbitAutomaton(orbit: ClosedOrbit): Automaton {
  const last = orbit.size - 1;
  const cuts = orbit.firstCut[last] + movesInto(orbit, last, IDENTITY).length;
  const movesOf = (slot: number): Move[] =>
    movesInto(orbit, orbit.childClass[slot], orbit.childPermutation[slot]);
  const states = Array.from({ length: cuts }, (_, cut): State => [movesOf(2 * cut), movesOf(2 * cut + 1)]);
  return { entries: movesInto(orbit, 0, IDENTITY), states };
}

/** Each step of a trace takes one UTF-16 unit, which leaves room for this many classes. */
const MAX_TRACED_CLASSES = 2700;

/**
 * A key that determines the orbit's automaton up to the naming of its states, so that equal keys mean
 * one family. Each class is labelled as it was first reached and not canonically, which makes the key
 * blind to the order of the shorter edges: a family has few keys. Null if there is a tie.
 */
export function traceOf(orbit: ClosedOrbit): string | null {
  if (orbit.size > MAX_TRACED_CLASSES) return null;
  const { longestMask, firstCut, childClass, childPermutation } = orbit;
  const reached = [0];
  const labellings = [IDENTITY];
  const rankOf = new Array<number>(orbit.size).fill(-1);
  rankOf[0] = 0;
  const steps: number[] = [];
  for (let rank = 0; rank < reached.length; rank++) {
    if (longestMask[reached[rank]] !== 1) return null;
    for (let child = 0; child < 2; child++) {
      const { side, back } = RELABELLED_CHILDREN[2 * labellings[rank] + child];
      const slot = 2 * firstCut[reached[rank]] + side;
      const target = childClass[slot];
      const toCanonical = compose(back, childPermutation[slot]);
      if (rankOf[target] < 0) {
        rankOf[target] = reached.push(target) - 1;
        labellings.push(compose(inverse(toCanonical), toCanonical & ~3));
      }
      steps.push(24 * rankOf[target] + compose(toCanonical, labellings[rankOf[target]]));
    }
  }
  return String.fromCharCode(...steps);
}
