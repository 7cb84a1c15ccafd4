export * from "./captions.ts";
export * from "./tree.ts";
export * from "./tree-svg.ts";
