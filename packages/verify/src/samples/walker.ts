// All that the check of samples knows of a refinement rule. Another rule is another `Walker`.
import type { Vector } from "../basics.ts";
import { longestEdgeWalker } from "./longest-edge.ts";

export interface Finite {
  /** The family's id. */
  readonly family: string;
  readonly classes: number;
}

export interface Walker {
  /** Null if the orbit of x, which is shapely, has more than `maxClasses` classes. */
  follow(x: Vector, maxClasses: number): Finite | null;
  /** How a store writes x as a witness or an example. */
  stored(x: Vector): Vector;
}

/** For a record of the journal. Null if the checker does not know its rule, and its samples then go unchecked. */
export function walkerFor({ rule }: Record<string, unknown>): Walker | null {
  return rule === undefined ? longestEdgeWalker : null;
}
