export type { AutomatonInput, ShapeOptions } from "../input/options.ts";
export { TIE_RULES, type TieRule } from "../ties/index.ts";
export type * from "./analysis.ts";
export * from "./analyze.ts";
export { proofHasChoice } from "./tie-proof.ts";
