export * from "./limits.ts";
export type * from "./mesh.ts";
