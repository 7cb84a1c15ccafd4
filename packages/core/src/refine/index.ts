export * from "./refine.ts";
