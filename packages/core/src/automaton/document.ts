// An automaton as people read and write it: the shape of configs/eight-state.yaml, and of JSON output.
import { InputError, quote } from "../errors.ts";
import { MAX_STATES } from "../limits.ts";
import { frontOf, IDENTITY, permutationName, permutationNamed } from "../sextuple/permutation.ts";
import { type Automaton, type Move, type State, sortMoves } from "./automaton.ts";

/** Maps "6 5 2 3 4 1" to the number of the next state. */
export type MovesDocument = Record<string, number>;

export interface AutomatonDocument {
  /** A key is either a permutation, for a move of the root, or the name of a family that starts there. */
  entries: Record<string, number>;
  /** By state number: the moves of child 0 and of child 1. */
  states: Record<string, [MovesDocument, MovesDocument]>;
}

/** A place where a family enters a graph. */
export interface Root {
  readonly name: string | null;
  readonly entries: readonly Move[];
}

/** An automaton as it was written: perhaps not minimal, and with any number of roots. */
export interface StateGraph {
  /** The number that each state has in the document, rising. */
  readonly numbers: readonly number[];
  readonly states: readonly State[];
  readonly roots: readonly Root[];
}

/** A fault in a document, with the keys that lead to it. */
export class DocumentError extends InputError {
  constructor(
    readonly path: readonly (string | number)[],
    message: string,
  ) {
    super(message);
  }
}

function writeMoves(moves: readonly Move[]): MovesDocument {
  return Object.fromEntries(
    moves.map(({ permutation, state }) => [permutationName(permutation, " "), state + 1]),
  );
}

export function toDocument({ entries, states }: Automaton): AutomatonDocument {
  return {
    entries: writeMoves(entries),
    states: Object.fromEntries(
      states.map(([first, second], i) => [i + 1, [writeMoves(first), writeMoves(second)]]),
    ),
  };
}

export function graphOf({ entries, states }: Automaton): StateGraph {
  return { numbers: states.map((_, i) => i + 1), states, roots: [{ name: null, entries }] };
}

export function readDocument(document: AutomatonDocument): StateGraph {
  const keys = Object.keys(document.states).sort((a, b) => Number(a) - Number(b));
  if (keys.length === 0) throw new DocumentError(["states"], "there is no state");
  if (keys.length > MAX_STATES) throw new DocumentError(["states"], `the limit is ${MAX_STATES} states`);
  const indexOfNumber = new Map<number, number>();
  for (const key of keys) {
    if (!/^\d{1,9}$/.test(key))
      throw new DocumentError(["states", key], "a state is named by a whole number");
    if (indexOfNumber.has(Number(key))) throw new DocumentError(["states", key], "this state is there twice");
    indexOfNumber.set(Number(key), indexOfNumber.size);
  }

  const stateAt = (number: number, path: readonly (string | number)[]): number => {
    const state = indexOfNumber.get(number);
    if (state === undefined) throw new DocumentError(path, `there is no state ${number}`);
    return state;
  };
  const readMoves = (written: [string, number][], path: readonly (string | number)[]): Move[] => {
    if (written.length === 0) throw new DocumentError(path, "there must be at least one move");
    const moves = written.map(([name, number]) => {
      const permutation = permutationNamed(name);
      if (permutation !== undefined) return { permutation, state: stateAt(number, [...path, name]) };
      throw new DocumentError(
        [...path, name],
        `${quote(name)} is not one of the 24 permutations of a tetrahedron`,
      );
    });
    if (new Set(moves.map((move) => frontOf(move.permutation))).size === moves.length)
      return sortMoves(moves);
    throw new DocumentError(path, "two moves bring the same edge to the front");
  };

  const states = keys.map((key): State => {
    const childMoves = (child: number): Move[] =>
      readMoves(Object.entries(document.states[key][child]), ["states", key, child]);
    return [childMoves(0), childMoves(1)];
  });
  const entries = Object.entries(document.entries);
  if (entries.length === 0) throw new DocumentError(["entries"], "there must be at least one entry");
  const isMove = ([key]: [string, number]): boolean => /^[\s,()[\]]*(\d[\s,()[\]]*){6}$/.test(key);
  const roots: Root[] = entries
    .filter((entry) => !isMove(entry))
    .map(([name, number]) => ({
      name,
      entries: [{ permutation: IDENTITY, state: stateAt(number, ["entries", name]) }],
    }));
  if (entries.some(isMove))
    roots.unshift({ name: null, entries: readMoves(entries.filter(isMove), ["entries"]) });
  return { numbers: keys.map(Number), states, roots };
}
