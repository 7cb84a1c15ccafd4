// The equalities that an automaton's ties impose, along all paths at once.
import { type Automaton, isMultiform, type Move } from "../automaton/automaton.ts";
import { dot } from "../exact/integers.ts";
import { frontOf, permute } from "../sextuple/permutation.ts";
import { bisect, CHILDREN } from "../sextuple/sextuple.ts";
import { echelon, UNITS, type Vector } from "./subspace.ts";

const CHILD_COLUMNS = CHILDREN.map((child) => UNITS.map((unit) => bisect(unit, child)));

/**
 * In echelon form. Each state collects the forms that must vanish on its sextuple: the ties of its
 * children, and what the next states have collected. A span can grow only six times, so this ends.
 */
export function equalitiesOf(automaton: Automaton): Vector[] {
  if (!isMultiform(automaton)) return [];
  const vanishing = automaton.states.map((): Vector[] => []);

  /** The forms in x that must vanish if the matrix with these columns, times x, makes these moves. */
  const formsOf = (columns: readonly Vector[], moves: readonly Move[]): Vector[] =>
    moves.flatMap(({ permutation, state }) => [
      columns.map((column) => column[frontOf(permutation)] - column[frontOf(moves[0].permutation)]),
      ...vanishing[state].map((form) => columns.map((column) => dot(form, permute(column, permutation)))),
    ]);

  for (let grown = true; grown; ) {
    grown = false;
    for (let state = vanishing.length - 1; state >= 0; state--) {
      const forms = echelon(CHILDREN.flatMap((c) => formsOf(CHILD_COLUMNS[c], automaton.states[state][c])));
      grown ||= forms.length > vanishing[state].length;
      vanishing[state] = forms;
    }
  }
  return echelon(formsOf(UNITS, automaton.entries));
}
