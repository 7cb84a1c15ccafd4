// The one-line spelling of an automaton, which ids hash and the journal stores. Never change it.
// Entries, then each state, joined by "|"; a state's two children joined by "/"; moves joined by ",".
import { InputError } from "../errors.ts";
import { digest } from "../exact/digest.ts";
import { permutationName, permutationNamed } from "../sextuple/permutation.ts";
import type { Automaton, Move, State } from "./automaton.ts";

export const FAMILY_ID = /^f-[0-9a-f]{16}$/;

function spellMoves(moves: readonly Move[]): string {
  let text = "";
  for (const { permutation, state } of moves)
    text += `${text && ","}${permutationName(permutation)}:${state + 1}`;
  return text;
}

export function spellAutomaton({ entries, states }: Automaton): string {
  let text = spellMoves(entries);
  for (const state of states) text += `|${spellMoves(state[0])}/${spellMoves(state[1])}`;
  return text;
}

export function readSpelling(spelling: string): Automaton {
  const [entries, ...states] = spelling.split("|");
  const readMoves = (text = ""): Move[] =>
    text.split(",").map((move) => {
      const permutation = permutationNamed(move.slice(0, 6));
      const state = Number(move.slice(7)) - 1;
      if (permutation !== undefined && state in states) return { permutation, state };
      throw new InputError("a stored automaton has a move that is not valid");
    });
  const readState = (text: string): State => {
    const [first, second] = text.split("/");
    return [readMoves(first), readMoves(second)];
  };
  return { entries: readMoves(entries), states: states.map(readState) };
}

/** The id of the family whose canonical automaton is spelled so. */
export function familyIdOf(spelling: string): string {
  return `f-${digest(spelling)}`;
}

/** The id of the core whose least state has a canonical automaton spelled so. */
export function coreIdOf(spelling: string): string {
  return `c-${digest(spelling)}`;
}
