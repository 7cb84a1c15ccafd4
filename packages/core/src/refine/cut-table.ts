// The refinement as a table. A *node* is a labelled shape in a state, ready to be cut at edge 1.
import { InputError } from "../errors.ts";
import { primitive } from "../exact/integers.ts";
import type { Pattern, PatternNode } from "../pattern/index.ts";
import { CHILDREN, canonicalForm, formatSextuple } from "../sextuple/sextuple.ts";
import { ClassList } from "../ties/class-list.ts";
import { distinctCuts } from "../ties/index.ts";

/** Bounds the memory: nodes times the digits of one entry. */
const MAX_NODE_DIGITS = 40_000_000;

/** All that a mesh needs to know. A *step* is 24 times the node reached, plus the permutation applied. */
export interface Cuts {
  readonly root: number;
  step(node: number, child: number): number;
}

/** Every node down to one depth. Without an automaton, lengths are compared, once for each node. */
export class CutTable implements Cuts {
  readonly root: number;
  readonly classes = new ClassList();
  /** By node. States are numbered from 1, and are 0 without an automaton. */
  readonly classOf: number[] = [];
  readonly stateOf: number[] = [];
  /** By 2 · node + child. */
  private readonly steps: number[] = [];

  constructor(pattern: Pattern, depth: number) {
    const nodeOfKey = new Map<string, number>();
    let room = MAX_NODE_DIGITS;
    let level: { node: PatternNode; tied: boolean }[] = [];
    const stepInto = (branches: readonly PatternNode[]): number => {
      const node = { ...branches[0], sextuple: primitive(branches[0].sextuple) };
      const key = `${node.state}:${node.sextuple}`;
      if (!nodeOfKey.has(key)) {
        // A key holds six entries.
        room -= key.length / 6;
        if (room < 0)
          throw new InputError(
            `at depth ${depth} there are too many shapes with such long entries to hold in memory`,
          );
        nodeOfKey.set(key, nodeOfKey.size);
        this.classOf.push(this.classes.indexOf(canonicalForm(node.sextuple)));
        this.stateOf.push((node.state ?? -1) + 1);
        level.push({ node, tied: branches.length > 1 });
      }
      return 24 * (nodeOfKey.get(key) as number) + node.permutation;
    };

    this.root = stepInto(pattern.roots());
    for (let done = 0; done < depth && level.length > 0; done++) {
      const parents = level;
      level = [];
      for (const { node, tied } of parents) {
        if (tied && distinctCuts(node.sextuple).length > 1) {
          throw new InputError(
            `the rule all gives no single refinement: the longest edges of ${formatSextuple(canonicalForm(node.sextuple))}, at level ${done}, have different children; use the tie rule canonical or fewest`,
          );
        }
        for (const child of CHILDREN) this.steps.push(stepInto(pattern.below(node, child)));
      }
    }
  }

  step(node: number, child: number): number {
    return this.steps[2 * node + child];
  }

  /** By class: how many tetrahedra it has at a depth that the table reaches. */
  counts(depth: number): bigint[] {
    const childrenOf: number[][] = [];
    for (let node = 0; 2 * node < this.steps.length; node++) {
      childrenOf[this.classOf[node]] ??= CHILDREN.map(
        (child) => this.classOf[nodeOf(this.step(node, child))],
      );
    }
    let counts = new Array<bigint>(this.classes.size).fill(0n).fill(1n, 0, 1);
    for (let level = 0; level < depth; level++) {
      const next = new Array<bigint>(counts.length).fill(0n);
      counts.forEach((count, index) => {
        if (count === 0n) return;
        for (const child of childrenOf[index]) next[child] = next[child] === 0n ? count : next[child] + count;
      });
      counts = next;
    }
    return counts;
  }
}

export function nodeOf(step: number): number {
  return (step / 24) | 0;
}
