export * from "./cell-shape.ts";
export * from "./snap.ts";
export * from "./tolerance.ts";
