import shipped from "./lemmas.json" with { type: "json" };
import type { WrittenLemma } from "./work.ts";

export { boxWalls, checkClassifiable, checkMinRatio } from "./box.ts";
export { MAX_CELL_CLASSES } from "./finite-part.ts";
export { isTree, OPEN, spellWall, TREE_LINE, wallOfLine } from "./lines.ts";
export * from "./statement.ts";
export * from "./work.ts";

/** The sets for longest-edge bisection. Nothing rests on them until a run has proved them. */
export const LEMMAS: readonly WrittenLemma[] = shipped;
