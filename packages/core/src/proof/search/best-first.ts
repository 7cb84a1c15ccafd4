// The order in which an orbit is searched. Change it, and SEARCH_REVISION must change too.
import { CHILDREN, type Sextuple } from "../../sextuple/sextuple.ts";
import { Frontier } from "./frontier.ts";
import { costOf, type Guide } from "./guide.ts";
import type { SearchTree } from "./search-tree.ts";

export const SEARCH_REVISION = 2;

/** One unit of the guide's cost weighs as much as this many steps. So paths stay short, and no branch waits for ever. */
const STEPS_PER_COST = 8;

/** Traps hold no shapes thinner than this, so a thinner one is first of all made fatter. */
const THIN = 7;
const STEPS_PER_THINNESS = 24;

/** The longest path that `mleb verify` accepts. */
const MAX_DEPTH = 20_000;

/**
 * Grows the tree of an orbit, most promising node first, and shows each node to `inspect` until that
 * returns something. Null if `budget` nodes were inspected in vain, or there are no more.
 */
export function searchBestFirst<T>(
  tree: SearchTree,
  canonical: Sextuple,
  guide: Guide,
  budget: number,
  inspect: (node: number) => T | null,
): T | null {
  const frontier = new Frontier();
  tree.plant(canonical);
  for (let node = 0; node < budget; node++) {
    while (node === tree.size) {
      if (frontier.isEmpty) return null;
      const parent = frontier.pop();
      for (const side of CHILDREN) tree.addChild(parent, side);
    }
    const found = inspect(node);
    if (found !== null) return found;
    const depth = tree.depths[node];
    const excess = tree.thinness[node] - THIN;
    const cost =
      STEPS_PER_COST * costOf(guide, tree.shapes, 6 * node) + STEPS_PER_THINNESS * Math.max(0, excess);
    if (depth < MAX_DEPTH) frontier.push(node, cost + depth);
  }
  return null;
}
