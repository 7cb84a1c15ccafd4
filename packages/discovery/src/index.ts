export type * from "./atlas/atlas.ts";
