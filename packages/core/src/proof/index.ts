export * from "./check-proof.ts";
export * from "./decider.ts";
export * from "./prover.ts";
export * from "./rotation-proof.ts";
export { WORDS_VERSION } from "./search/hints.ts";
