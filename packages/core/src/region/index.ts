export * from "./describe-region.ts";
export * from "./notation.ts";
export * from "./region.ts";
export type { Vector } from "./subspace.ts";
