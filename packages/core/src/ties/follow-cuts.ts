import type { OpenOrbit } from "../orbit/orbit.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { ClassList, type Cut } from "./class-list.ts";

/** The classes seen, numbered breadth first. */
export type SeenClasses = Omit<OpenOrbit, "closed">;

export interface CutOrbit extends SeenClasses {
  /** By class. Null unless the orbit closed. */
  readonly cuts: readonly Cut[] | null;
}

/** The orbit with one cut per class. It stays open past the budget, or where `choose` gives no position. */
export function followCuts(
  root: Sextuple,
  maxClasses: number,
  choose: (canonical: Sextuple) => number | null,
): CutOrbit {
  const classes = new ClassList();
  const newClassesByLevel: number[] = [];
  const cuts: Cut[] = [];
  classes.indexOf(root);
  for (let levelEnd = 0; cuts.length < classes.size && classes.size <= maxClasses; ) {
    if (cuts.length === levelEnd) {
      newClassesByLevel.push(classes.size - levelEnd);
      levelEnd = classes.size;
    }
    const x = classes.classAt(cuts.length);
    const position = choose(x);
    if (position === null) break;
    cuts.push(classes.cut(x, position));
  }
  return {
    size: Math.min(classes.size, maxClasses + 1),
    newClassesByLevel,
    classAt: (index) => classes.classAt(index),
    cuts: cuts.length === classes.size ? cuts : null,
  };
}
