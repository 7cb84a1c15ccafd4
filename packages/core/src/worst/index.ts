export * from "./quality-svg.ts";
export * from "./worst.ts";
