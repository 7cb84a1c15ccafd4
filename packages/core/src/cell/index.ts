export * from "./cell-shape.ts";
export * from "./judge.ts";
export * from "./snap.ts";
export * from "./tolerance.ts";
