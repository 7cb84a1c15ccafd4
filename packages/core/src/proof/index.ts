export type * from "./rotation-proof.ts";
