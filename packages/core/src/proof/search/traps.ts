// The traps that a search looks for, each behind a box that spares nearly all nodes the full test.
import type { Permutation } from "../../sextuple/permutation.ts";
import type { Word } from "../word.ts";
import { SIDE, stretchOf } from "./guide.ts";
import { TRAPPED, TrapTest } from "./trap-test.ts";

/** Where a word traps nodes once they are relabelled: for each of the five ratios, a range of stretches. */
export interface Box {
  /** An index into the words. */
  readonly word: number;
  readonly labelling: Permutation;
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** One bit each. */
export const MAX_BOXES = 32;

export class Traps {
  /** By word. */
  readonly tests: readonly TrapTest[];
  /** For each of the five ratios in turn, by stretch: the boxes that reach it. */
  readonly reach = new Int32Array(5 * SIDE);

  constructor(
    words: readonly Word[],
    readonly boxes: readonly Box[],
  ) {
    if (boxes.length > MAX_BOXES) throw new RangeError(`more than ${MAX_BOXES} boxes`);
    this.tests = words.map((word) => new TrapTest(word));
    for (const [index, { min, max }] of boxes.entries()) {
      for (let i = 0; i < 5; i++) {
        for (let stretch = min[i]; stretch <= max[i]; stretch++) this.reach[SIDE * i + stretch] |= 1 << index;
      }
    }
  }

  /** The first box that holds the node at `at`, and whose word gives it this place or a better one. */
  boxThatTraps(x: Float64Array, at: number, least = TRAPPED): Box | null {
    let boxes = -1;
    for (let i = 0; i < 5; i++) boxes &= this.reach[SIDE * i + stretchOf(x[at + i + 1])];
    for (; boxes !== 0; boxes &= boxes - 1) {
      const box = this.boxes[31 - Math.clz32(boxes & -boxes)];
      if (this.tests[box.word].place(x, at, box.labelling) >= least) return box;
    }
    return null;
  }
}

/** Whether any box holds a node with these stretches. */
export function isInBox(
  reach: Int32Array,
  ac: number,
  bc: number,
  bd: number,
  ad: number,
  cd: number,
): boolean {
  return (
    (reach[ac] & reach[SIDE + bc] & reach[2 * SIDE + bd] & reach[3 * SIDE + ad] & reach[4 * SIDE + cd]) !== 0
  );
}
