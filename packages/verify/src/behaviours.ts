// Which states behave alike up to relabelling, and the canonical automaton that an id is the hash of.
//
// Node 4s + k stands for the sextuples that the k-th permutation, one of the four that keep edge 1 in
// place, takes into state s. Nodes that no path tells apart form a block, named by its first node.
import { type Automaton, CHILDREN, type Move, type States } from "./automaton.ts";
import { bisect, claim, compare, PERMUTATIONS, type Permutation, permute } from "./basics.ts";

const FOUR = [0, 1, 2, 3];
const MAX_DEPTH = 200;

/** A longest edge. Permutation number `first + i` brings it to the front, and lands on `nodes[i]`. */
interface Arrow {
  readonly first: number;
  readonly nodes: readonly number[];
}

export interface Form extends Automaton {
  /** Takes the root to the labelling that the form is written for. */
  readonly labelling: Permutation;
  /** Its permutations and states in turn, with −1 after each list of moves. Forms are compared by this. */
  readonly order: readonly number[];
}

/** `THEN[p][q]` is the number of the permutation that does p and then q. */
const THEN = PERMUTATIONS.map((p) =>
  PERMUTATIONS.map((q) => PERMUTATIONS.indexOf(permute([...p], q).join(""))),
);

/** By k and child c: permutation `p` makes child c of x into child `side` of x permuted by k. */
const SIBLINGS = FOUR.map((k) =>
  CHILDREN.map((c) => {
    // The entries are so far apart that what holds for this sextuple holds for all.
    const x = [0n, 1n, 2n, 3n, 4n, 5n].map((power) => 100n ** power);
    const options = CHILDREN.flatMap((side) => PERMUTATIONS.map((_, p) => ({ side, p })));
    const fits = ({ side, p }: (typeof options)[0]): boolean =>
      compare(permute(bisect(x, c), PERMUTATIONS[p]), bisect(permute(x, PERMUTATIONS[k]), side)) === 0;
    return options.filter(fits)[0];
  }),
);

/** The longest edges of a sextuple that makes these moves after permutation number `before`. */
function arrowsOf(moves: readonly Move[], before: number): Arrow[] {
  const arrows = moves.map(({ permutation, state }) => {
    const whole = THEN[before][PERMUTATIONS.indexOf(permutation)];
    const first = whole - (whole % 4);
    return { first, nodes: FOUR.map((i) => 4 * state + THEN[first + i].indexOf(whole)) };
  });
  return arrows.sort((a, b) => a.first - b.first);
}

export function leastForm(forms: readonly Form[]): Form {
  return forms.reduce((least, form) => (compare(form.order, least.order) < 0 ? form : least));
}

export function spell({ entries, states }: Automaton): string {
  const list = (moves: readonly Move[]): string =>
    moves.map(({ permutation, state }) => `${permutation}:${state + 1}`).join(",");
  return [list(entries), ...states.map((children) => children.map(list).join("/"))].join("|");
}

export { digest } from "./basics.ts";

export class Behaviours {
  /** By node and child. */
  private readonly arrows: Arrow[][][];
  private blockOf: number[];

  /** Moore's algorithm: split blocks by their longest edges and where those lead, until none splits. */
  constructor(states: States) {
    this.arrows = states.flatMap((children) =>
      SIBLINGS.map((siblings) => siblings.map(({ side, p }) => arrowsOf(children[side], p))),
    );
    this.blockOf = this.arrows.map(() => 0);
    for (let depth = 0, blocks = 1, before = 0; blocks > before; depth++) {
      claim(depth < MAX_DEPTH, `some states differ only past the limit of ${MAX_DEPTH} cuts`);
      const firstNodes = new Map<string, number>();
      this.blockOf = this.arrows.map((children, node) => {
        const key = children
          .map((arrows) => arrows.map(({ first, nodes }) => 24 * this.blockOf[nodes[0]] + first))
          .join("/");
        if (!firstNodes.has(key)) firstNodes.set(key, node);
        return firstNodes.get(key) as number;
      });
      [before, blocks] = [blocks, firstNodes.size];
    }
  }

  /** The first state that behaves as this one does, in some labelling. */
  firstLike(state: number): number {
    return Math.floor(this.blockOf[4 * state] / 4);
  }

  /** The minimal automaton below these entries: the least numbering, over the root's labellings. */
  canonical(entries: readonly Move[]): Form {
    const forms = PERMUTATIONS.flatMap((labelling, p) => {
      const root = arrowsOf(entries, THEN[p].indexOf(0));
      return root[0].first === 0 ? [this.numbered(root, labelling)] : [];
    });
    return leastForm(forms);
  }

  /** Breadth first. A move takes the least permutation that lands on a numbered block, or numbers one. */
  private numbered(root: readonly Arrow[], labelling: Permutation): Form {
    const stateOf = new Map<number, number>();
    const order: number[] = [];
    const movesAlong = (arrows: readonly Arrow[]): Move[] => {
      const moves = arrows.map(({ first, nodes }) => {
        const known = nodes.findIndex((node) => stateOf.has(this.blockOf[node]));
        const i = Math.max(known, 0);
        if (known < 0) stateOf.set(this.blockOf[nodes[0]], stateOf.size);
        const state = stateOf.get(this.blockOf[nodes[i]]) as number;
        order.push(first + i, state);
        return { permutation: PERMUTATIONS[first + i], state };
      });
      order.push(-1);
      return moves;
    };
    const entries = movesAlong(root);
    const states: Move[][][] = [];
    // The loop also meets the blocks that it numbers on its way.
    for (const block of stateOf.keys()) states.push(this.arrows[block].map(movesAlong));
    return { entries, states, labelling, order };
  }
}
