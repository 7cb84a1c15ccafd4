export type { Vector } from "../linear/subspace.ts";
export * from "./describe-region.ts";
export * from "./notation.ts";
export * from "./region.ts";
export { isSimpler, smallWitnessOf } from "./simplest-point.ts";
