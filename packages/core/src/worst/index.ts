export * from "./quality-svg.ts";
