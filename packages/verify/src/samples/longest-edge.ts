// The orbit of a sextuple with every longest edge cut, and the id of its family. All in BigInt.
import { CHILDREN, type Move, POSITIONS } from "../automaton.ts";
import { bisect, canonicalForm, compare, PERMUTATIONS, primitive, type Vector } from "../basics.ts";
import { Behaviours, digest, spell } from "../behaviours.ts";
import type { Finite, Walker } from "./walker.ts";

const MAX_REMEMBERED = 1000;

/** The permutations as positions. Numbers 4e to 4e + 3 bring edge e to the front. */
const ORDERS = PERMUTATIONS.map((p) => [...p].map((digit) => Number(digit) - 1));

function relabel(x: Vector, p: number): Vector {
  const [a, b, c, d, e, f] = ORDERS[p];
  return [x[a], x[b], x[c], x[d], x[e], x[f]];
}

/** Primitive if x is: bisection is invertible but for a power of two. */
function childOf(x: Vector, child: number): Vector {
  const y = bisect(x, child);
  const bits = y[0] | y[1] | y[2] | y[3] | y[4] | y[5];
  if (bits & 1n) return y;
  const twos = bits & -bits;
  return [y[0] / twos, y[1] / twos, y[2] / twos, y[3] / twos, y[4] / twos, y[5] / twos];
}

function firstLongest(x: Vector): number {
  let longest = 0;
  for (let edge = 1; edge < 6; edge++) if (x[edge] > x[longest]) longest = edge;
  return longest;
}

/**
 * A quick way to see that most orbits are large. Primitive sextuples with different sums are in different
 * classes, so this counts too few if anything.
 */
function hasManySums(root: Vector, maxClasses: number): boolean {
  const sums = new Set<bigint>();
  const queue = [root];
  for (const x of queue) {
    const parent = relabel(x, 4 * firstLongest(x));
    for (const child of CHILDREN) {
      const y = childOf(parent, child);
      const { size } = sums;
      if (sums.add(y[0] + y[1] + y[2] + y[3] + y[4] + y[5]).size > size) queue.push(y);
    }
    if (sums.size > maxClasses) return true;
  }
  return false;
}

const greater = (x: Vector, y: Vector): Vector => (compare(x, y) < 0 ? y : x);

/** Most samples of a region have one of a few graphs. */
const familyOfGraph = new Map<string, string>();

/** A state is a sextuple with a longest edge in front, in the greatest of the four labellings that keep it there. */
function follow(x: Vector, maxClasses: number): Finite | null {
  const root = primitive(x);
  if (hasManySums(root, maxClasses)) return null;
  const shapes: Vector[] = [];
  const stateOf = new Map<string, number>();
  const classes = new Set<number>();

  const movesOf = (y: Vector): Move[] => {
    const longest = y[firstLongest(y)];
    const moves = POSITIONS.filter((edge) => y[edge] === longest).map((edge): Move => {
      const labellings = [0, 1, 2, 3].map((k) => relabel(y, 4 * edge + k));
      const shape = labellings.reduce(greater);
      const key = shape.join();
      if (!stateOf.has(key)) stateOf.set(key, shapes.push(shape) - 1);
      return {
        permutation: PERMUTATIONS[4 * edge + labellings.indexOf(shape)],
        state: stateOf.get(key) as number,
      };
    });
    // The sextuples of one class move to the same states, and no others do.
    classes.add(Math.min(...moves.map((move) => move.state)));
    return moves;
  };

  const entries = movesOf(root);
  const states: Move[][][] = [];
  for (const shape of shapes) {
    states.push(CHILDREN.map((child) => movesOf(childOf(shape, child))));
    if (classes.size > maxClasses) return null;
  }
  const graph = digest(spell({ entries, states }));
  if (familyOfGraph.size === MAX_REMEMBERED) familyOfGraph.clear();
  const family = familyOfGraph.get(graph) ?? `f-${digest(spell(new Behaviours(states).canonical(entries)))}`;
  familyOfGraph.set(graph, family);
  return { family, classes: classes.size };
}

export const longestEdgeWalker: Walker = { follow, stored: canonicalForm };
