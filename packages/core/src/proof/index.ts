export * from "./check-proof.ts";
export * from "./prover.ts";
export * from "./rotation-proof.ts";
