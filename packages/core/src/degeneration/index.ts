export * from "./certificate.ts";
export * from "./describe-rule.ts";
export * from "./every-shape.ts";
export { DEFAULT_FLATTENING_BUDGET, FLATTENING_VERSION, proveFlattening } from "./flattener.ts";
export { checkFlattening, type FlatteningProof } from "./flattening-proof.ts";
