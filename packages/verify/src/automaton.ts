// What it means to follow an automaton, for one sextuple and for many at once.
import {
  bisect,
  claim,
  fail,
  PERMUTATIONS,
  type Permutation,
  POSITIONS,
  permute,
  primitive,
  readCount,
  readList,
  readObject,
  readPermutation,
  type Vector,
} from "./basics.ts";

/** Permute, which brings a longest edge to the front, and go on in the state (counted from 0). */
export interface Move {
  readonly permutation: Permutation;
  readonly state: number;
}

/** For each state and each child, one move per longest edge. */
export type States = readonly (readonly (readonly Move[])[])[];

export interface Automaton {
  readonly entries: readonly Move[];
  readonly states: States;
}

/** Some sextuples side by side, all cut and permuted alike: the columns of a matrix. */
export type Columns = readonly Vector[];

export { POSITIONS };
export const CHILDREN = [0, 1];

const MAX_STATES = 5000;

/** Bounds one walk. A cut costs the characters that write it down, and at least `LEAST_COST`. */
const MAX_COST = 100_000_000;
const LEAST_COST = 1000;

export function frontOf({ permutation }: Move): number {
  return Number(permutation[0]) - 1;
}

/** By rising permutation. No edge may be cut twice. */
export function sortedMoves(moves: Move[], what: string): Move[] {
  claim(moves.length > 0, `${what} has no move`);
  claim(new Set(moves.map(frontOf)).size === moves.length, `${what} has two moves for one edge`);
  return moves.sort((a, b) => Number(a.permutation) - Number(b.permutation));
}

/** Reads `{ "6 5 2 3 4 1": 2 }`. `indexOf` maps each state's number to its index. */
export function readMoves(value: unknown, indexOf: ReadonlyMap<number, number>, what: string): Move[] {
  const moves = Object.entries(readObject(value, what)).map(([name, number]) => {
    const state = indexOf.get(readCount(number, `a target of ${what}`));
    claim(state !== undefined, `${what} moves to state ${number}, which is not there`);
    return { permutation: readPermutation(name.replace(/[\s,()[\]]/g, ""), `a move of ${what}`), state };
  });
  return sortedMoves(moves, what);
}

export function readStates(value: unknown): { states: States; indexOf: Map<number, number> } {
  const written = Object.entries(readObject(value, "the list of states"));
  claim(written.length <= MAX_STATES, `the automaton passes the limit of ${MAX_STATES} states`);
  const indexOf = new Map(written.map(([number], index) => [Number(number), index]));
  const states = written.map(([key, children]) => {
    const what = `state ${Number(key)}`;
    return CHILDREN.map((child) =>
      readMoves(readList(children, what, 2)[child], indexOf, `child ${child} of ${what}`),
    );
  });
  return { states, indexOf };
}

/** Bisection is invertible but for a power of two, so this keeps a primitive matrix primitive. */
function halved(columns: Columns): Columns {
  const bits = columns.flat().reduce((all, entry) => all | entry);
  const twos = bits & -bits;
  return twos > 1n ? columns.map((column) => column.map((entry) => entry / twos)) : columns;
}

/** One text for all 24 labellings of six edges: the last in alphabetical order. */
function classOf(edges: readonly string[]): string {
  const last = edges.toSorted()[5];
  const candidates = PERMUTATIONS.filter((p) => edges[Number(p[0]) - 1] === last);
  return candidates.map((p) => permute(edges, p).join()).sort()[candidates.length - 1];
}

export interface Walk {
  /** How many matrices differ, up to scale and labelling. */
  readonly classes: number;
  readonly reached: ReadonlySet<number>;
}

/**
 * Makes every move along every path from a primitive matrix, until only repeats are left. `inspect` sees
 * each matrix with the moves it is about to make.
 */
export function walk(
  { entries, states }: Automaton,
  root: Columns,
  inspect: (columns: Columns, moves: readonly Move[], path: string) => void,
): Walk {
  const cuts = new Set<string>();
  const classes = new Set<string>();
  const reached = new Set<number>();
  let cost = 0;
  const pending = [{ columns: root, moves: entries, path: "" }];
  for (const { columns, moves, path } of pending) {
    inspect(columns, moves, path);
    for (const { permutation, state } of moves) {
      const parent = columns.map((column) => permute(column, permutation));
      const edges = POSITIONS.map((i) => parent.map((column) => column[i].toString(32)).join(" "));
      const cut = `${state}:${edges}`;
      if (cuts.has(cut)) continue;
      cuts.add(cut);
      classes.add(classOf(edges));
      reached.add(state);
      cost += Math.max(cut.length, LEAST_COST);
      claim(cost <= MAX_COST, `the orbit has not closed after ${cuts.size} cuts, which is the limit`);
      for (const child of CHILDREN) {
        const children = halved(parent.map((column) => bisect(column, child)));
        pending.push({ columns: children, moves: states[state][child], path: path + child });
      }
    }
  }
  return { classes: classes.size, reached };
}

/** Checks that, along every path, x's longest edges are exactly those cut. */
export function followWitness(automaton: Automaton, witness: Vector): Walk {
  return walk(automaton, [primitive(witness)], ([x], moves, path) => {
    const longest = POSITIONS.filter((i) => x.every((entry) => entry <= x[i]));
    if (longest.join() === moves.map(frontOf).join()) return;
    const name = (positions: number[]): string => positions.map((i) => `x${i + 1}`).join(" = ");
    const place = path === "" ? "at the root" : `after the children ${path}`;
    fail(
      `the witness does not follow the automaton: ${place} its longest edge is ${name(longest)}, not ${name(moves.map(frontOf))}`,
    );
  });
}
