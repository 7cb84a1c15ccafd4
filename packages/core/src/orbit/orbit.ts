import type { Sextuple } from "../sextuple/sextuple.ts";

/**
 * The classes below a sextuple with every longest edge cut, numbered breadth first from the root's.
 *
 * A *cut* is a class with one of its longest edges, brought to the front of the canonical form by
 * `toFront`. Cuts are numbered by class, and within a class by position. Child c of cut k is slot
 * 2k + c.
 */
export interface ClosedOrbit {
  readonly closed: true;
  readonly size: number;
  readonly newClassesByLevel: readonly number[];
  /** The canonical form of a class. */
  classAt(index: number): Sextuple;
  /** By class: bit e is set if position e of its canonical form is longest. */
  readonly longestMask: ArrayLike<number>;
  /** By class: its first cut. */
  readonly firstCut: ArrayLike<number>;
  /** By slot: the child's class. */
  readonly childClass: ArrayLike<number>;
  /** By slot: the least permutation that takes the child to its canonical form. */
  readonly childPermutation: ArrayLike<number>;
}

/** An orbit with more classes than the budget. `size` is the budget plus one. */
export interface OpenOrbit extends Pick<ClosedOrbit, "size" | "classAt"> {
  readonly closed: false;
  /** Whole levels only. */
  readonly newClassesByLevel: readonly number[];
}

export type Orbit = ClosedOrbit | OpenOrbit;
