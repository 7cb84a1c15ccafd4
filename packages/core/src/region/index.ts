export type { Vector } from "../linear/subspace.ts";
export * from "./describe-region.ts";
export * from "./notation.ts";
export * from "./region.ts";
