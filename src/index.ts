// The public library, which docs/library.md describes. Whatever is exported here stays for ever.
export { InputError, type RuleDocument, type RuleInput, RunError, type TetrahedronInput } from "@mleb/core";
export type { Analysis } from "@mleb/core/analysis";
export type { Comparison } from "@mleb/core/compare";
export type { RuleDescription } from "@mleb/core/degeneration";
export type { Refinement, RefineOptions } from "@mleb/core/refine";
export type { RegionResult } from "@mleb/core/region";
export type { Tree, TreeOptions } from "@mleb/core/tree";
export type { Worst, WorstOptions } from "@mleb/core/worst";
export type { Summary } from "@mleb/discovery";
export type { MeshResult } from "@mleb/discovery/mesh";
export type { Verification } from "@mleb/verify";
export { exportAtlas, exportFamily } from "./export.ts";
export { type MeshOptions, mesh } from "./mesh.ts";
export { rule, worst } from "./rules.ts";
export { type Atlas, type SearchOptions, type SearchResult, search } from "./search.ts";
export { type AnalyzeOptions, analyze, compare, refine, region, tree } from "./shapes.ts";
export { type VerifyOptions, verify } from "./verify.ts";
