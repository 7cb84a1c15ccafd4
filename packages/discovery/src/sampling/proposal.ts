import type { Rational, Sextuple } from "@mleb/core";
import type { Random } from "./random.ts";

/** Draws points of a region on a grid, shapely or not. The squared lengths are `unit` times the integers. */
export interface Proposal {
  readonly unit: Rational;
  /** No point that is drawn has a greater entry, once it is primitive. */
  readonly largestEntry: bigint;
  draw(random: Random): Sextuple;
}
