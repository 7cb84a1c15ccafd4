// Minimisation up to relabelling.
//
// A *node* 4s + k is state s with its sextuple relabelled by k of the Klein group. Nodes that no path
// tells apart form a *block*. A block and its images under the Klein group are one minimal state.
import {
  compose,
  frontOf,
  inverse,
  PERMUTATIONS,
  type Permutation,
  toFront,
} from "../sextuple/permutation.ts";
import type { Child } from "../sextuple/sextuple.ts";
import { type Move, RELABELLED_CHILDREN, type State } from "./automaton.ts";
import { type ArrowTable, refinePartition } from "./partition.ts";

/** A longest position, and the block that `toFront` of that position leads to. */
export interface Arrow {
  readonly position: number;
  readonly block: number;
}

/** By permutation: the element of the Klein group by which `toFront` of the same position goes further. */
const TO_LEAST = Uint8Array.from(PERMUTATIONS, (p) => compose(inverse(p), toFront(frontOf(p))));

/** By position: the node that a child's moves lead to. */
const nodeAtPosition = new Int32Array(6);

/** Fills `nodeAtPosition` for a sextuple that `back` takes to the moves' own, and returns its longest positions as bits. */
function placeMoves(moves: readonly Move[], back: Permutation): number {
  let longest = 0;
  for (const move of moves) {
    const permutation = compose(back, move.permutation);
    longest |= 1 << frontOf(permutation);
    nodeAtPosition[frontOf(permutation)] = 4 * move.state + TO_LEAST[permutation];
  }
  return longest;
}

/** A node's label has the longest positions of child 0 in its low six bits, and those of child 1 above. */
function tabulate(states: readonly State[]): ArrowTable & { labels: Int32Array } {
  const labels = new Int32Array(4 * states.length);
  const firstArrow = new Int32Array(labels.length + 1);
  const targets = new Int32Array(
    4 * states.reduce((sum, state) => sum + state[0].length + state[1].length, 0),
  );
  for (let node = 0, arrows = 0; node < labels.length; node++) {
    for (let child = 0; child < 2; child++) {
      const { side, back } = RELABELLED_CHILDREN[2 * (node & 3) + child];
      const longest = placeMoves(states[node >> 2][side], back);
      labels[node] |= longest << (6 * child);
      for (let position = 0; position < 6; position++)
        if (longest & (1 << position)) targets[arrows++] = nodeAtPosition[position];
    }
    firstArrow[node + 1] = arrows;
  }
  return { labels, firstArrow, targets };
}

/** The distinct behaviours of a list of states, in every labelling. */
export class Behaviours {
  private readonly blockOfNode: Int32Array;
  private readonly nodeOfBlock: number[] = [];
  /** By 2·block + child, made on first use. */
  private readonly knownArrows: (readonly Arrow[] | undefined)[];

  constructor(private readonly states: readonly State[]) {
    const table = tabulate(states);
    this.blockOfNode = refinePartition(table.labels, table);
    for (let node = 0; node < this.blockOfNode.length; node++) {
      if (this.blockOfNode[node] === this.nodeOfBlock.length) this.nodeOfBlock.push(node);
    }
    this.knownArrows = new Array(2 * this.blockCount);
  }

  get blockCount(): number {
    return this.nodeOfBlock.length;
  }

  /** The block of a state in the labelling that its moves were written for. */
  blockOf(state: number): number {
    return this.blockOfNode[4 * state];
  }

  /** By rising position. */
  arrows(block: number, child: Child): readonly Arrow[] {
    const node = this.nodeOfBlock[block];
    const { side, back } = RELABELLED_CHILDREN[2 * (node & 3) + child];
    const arrows = this.knownArrows[2 * block + child] ?? this.arrowsOf(this.states[node >> 2][side], back);
    this.knownArrows[2 * block + child] = arrows;
    return arrows;
  }

  /** The arrows of a root with these entries, once it is relabelled. */
  entryArrows(entries: readonly Move[], labelling: Permutation): Arrow[] {
    return this.arrowsOf(entries, inverse(labelling));
  }

  /** The block that an arrow reaches by `permutation`, one of the four for its position. */
  landing(arrow: Arrow, permutation: Permutation): number {
    // Each element of the Klein group is its own inverse.
    const node = this.nodeOfBlock[arrow.block];
    return this.blockOfNode[(node & ~3) + compose(node & 3, TO_LEAST[permutation])];
  }

  private arrowsOf(moves: readonly Move[], back: Permutation): Arrow[] {
    const longest = placeMoves(moves, back);
    const arrows: Arrow[] = [];
    for (let position = 0; position < 6; position++) {
      if (longest & (1 << position))
        arrows.push({ position, block: this.blockOfNode[nodeAtPosition[position]] });
    }
    return arrows;
  }
}
