// Minimisation up to relabelling, by Moore's partition refinement.
//
// A *node* 4s + k is state s with its sextuple relabelled by k of the Klein group. Nodes that no path
// tells apart form a *block*. A block and its images under the Klein group are one minimal state.
import {
  compose,
  frontOf,
  inverse,
  KLEIN_GROUP,
  type Permutation,
  toFront,
} from "../sextuple/permutation.ts";
import { CHILDREN, type Child } from "../sextuple/sextuple.ts";
import { type Move, RELABELLED_CHILDREN, type State } from "./automaton.ts";

/** A longest position, and the block that `toFront` of that position leads to. */
export interface Arrow {
  readonly position: number;
  readonly block: number;
}

/** The node on which a move lands if `toFront` is used in place of its permutation. */
function landingNode(permutation: Permutation, state: number): number {
  return 4 * state + compose(inverse(permutation), toFront(frontOf(permutation)));
}

/** Arrows to nodes, for a sextuple that `back` takes to the one the moves were written for. */
function arrowsToNodes(moves: readonly Move[], back: Permutation): Arrow[] {
  const arrows = moves.map((move) => {
    const permutation = compose(back, move.permutation);
    return { position: frontOf(permutation), block: landingNode(permutation, move.state) };
  });
  return arrows.length === 1 ? arrows : arrows.sort((a, b) => a.position - b.position);
}

/** Numbers the distinct keys in order of appearance, in place, and returns how many there are. */
function renumber(keys: Float64Array): number {
  const numbers = new Map<number, number>();
  for (let i = 0; i < keys.length; i++) {
    const known = numbers.get(keys[i]);
    if (known === undefined) numbers.set(keys[i], numbers.size);
    keys[i] = known ?? numbers.size - 1;
  }
  return numbers.size;
}

/** The block of each node. `arrows` is indexed by 2·node + child. */
function refine(arrows: readonly (readonly Arrow[])[]): Int32Array {
  const nodes = arrows.length / 2;
  const mask = (list: readonly Arrow[]): number =>
    list.reduce((bits, arrow) => bits | (1 << arrow.position), 0);
  const blocks = new Float64Array(nodes).map(
    (_, node) => 64 * mask(arrows[2 * node]) + mask(arrows[2 * node + 1]),
  );
  const widest = arrows.reduce((most, list) => Math.max(most, list.length), 0);
  const keys = new Float64Array(nodes);

  // Nodes of one block have the same positions, so their arrows can be compared one rank at a time.
  for (let count = renumber(blocks), before = 0; count > before; ) {
    before = count;
    for (let rank = 0; rank < widest; rank++) {
      for (const child of CHILDREN) {
        for (let node = 0; node < nodes; node++) {
          const arrow = arrows[2 * node + child][rank];
          keys[node] = blocks[node] * count + (arrow === undefined ? 0 : blocks[arrow.block]);
        }
        count = renumber(keys);
        blocks.set(keys);
      }
    }
  }
  return Int32Array.from(blocks);
}

/** The distinct behaviours of a list of states, in every labelling. */
export class Behaviours {
  private readonly blockOfNode: Int32Array;
  private readonly nodeOfBlock: number[] = [];
  private readonly arrowsOfBlock: (readonly Arrow[])[] = [];

  constructor(states: readonly State[]) {
    const arrows = states.flatMap((state) =>
      RELABELLED_CHILDREN.map(({ side, back }) => arrowsToNodes(state[side], back)),
    );
    this.blockOfNode = refine(arrows);
    this.blockOfNode.forEach((block, node) => {
      if (block < this.nodeOfBlock.length) return;
      this.nodeOfBlock.push(node);
      for (const child of CHILDREN) this.arrowsOfBlock.push(this.toBlocks(arrows[2 * node + child]));
    });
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
    return this.arrowsOfBlock[2 * block + child];
  }

  /** The arrows of a root with these entries, once it is relabelled. */
  entryArrows(entries: readonly Move[], labelling: Permutation): Arrow[] {
    return this.toBlocks(arrowsToNodes(entries, inverse(labelling)));
  }

  /** The block that an arrow reaches by `permutation`, one of the four for its position. */
  landing(arrow: Arrow, permutation: Permutation): number {
    return this.relabel(arrow.block, compose(inverse(toFront(arrow.position)), permutation));
  }

  /** A number that two states share exactly when they behave alike up to relabelling. */
  behaviourOf(state: number): number {
    return Math.min(...KLEIN_GROUP.map((k) => this.blockOfNode[4 * state + k]));
  }

  private relabel(block: number, k: Permutation): number {
    const node = this.nodeOfBlock[block];
    return this.blockOfNode[(node & ~3) + compose(node & 3, k)];
  }

  private toBlocks(arrows: readonly Arrow[]): Arrow[] {
    return arrows.map(({ position, block }) => ({ position, block: this.blockOfNode[block] }));
  }
}
