// Longest-edge bisection as the paper writes it, for the proofs, which are about that rule alone.
import type { Sextuple } from "../sextuple/sextuple.ts";
import { LONGEST_EDGE } from "./built-in.ts";
import { childOf } from "./rule.ts";

export type Child = 0 | 1;
export const CHILDREN: readonly Child[] = [0, 1];

/**
 * Four times the paper's b0 or b1: the child, in integers, of the cut at the midpoint M of edge 1.
 * Child 0 is AMCD and child 1 is MBCD.
 */
export function bisect(x: Sextuple, child: Child): Sextuple {
  return childOf(LONGEST_EDGE.models[0].children[child], x);
}
