import type { Rule } from "../rule/rule.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import type { Tagged } from "./shapes.ts";

/** What was met below a sextuple. Shapes and classes are each numbered breadth first, from the root's. */
interface SeenOrbit {
  readonly rule: Rule;
  /** How many classes. */
  readonly size: number;
  /** Whole levels only. */
  readonly newClassesByLevel: readonly number[];
  /** The canonical form of a class. */
  classAt(index: number): Sextuple;
  /** If the kernel followed it: the same exactly, as doubles. Class i is at 6i to 6i + 5. */
  readonly doubles?: Float64Array;
  /** How many shapes: as many as classes, unless the rule has tags or sees the order of the vertices. */
  readonly shapeCount: number;
  shapeAt(index: number): Tagged;
  /** The first shape of a class. */
  firstShapeOf(index: number): number;
  /** By shape: the one that it was first met below. */
  readonly parent: ArrayLike<number>;
}

/**
 * A *cut* is a shape with one of the pieces that apply to it. Cuts are numbered by shape and then by piece,
 * and *slots* by cut and then by child.
 */
export interface ClosedOrbit extends SeenOrbit {
  readonly closed: true;
  /** By shape, and once more at the end: its first cut. */
  readonly firstCut: ArrayLike<number>;
  /** By cut. */
  readonly cutPiece: ArrayLike<number>;
  readonly firstSlot: ArrayLike<number>;
  /** By slot: the child's shape, and the least permutation that takes the child to it. */
  readonly childShape: ArrayLike<number>;
  readonly childPermutation: ArrayLike<number>;
}

/** An orbit that was not followed to its end. If it passed the budget, `size` is the budget plus one. */
export interface OpenOrbit extends SeenOrbit {
  readonly closed: false;
}

export type Orbit = ClosedOrbit | OpenOrbit;
