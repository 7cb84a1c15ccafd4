// The public library, which docs/library.md describes. Whatever is exported here stays for ever.
export { InputError, RunError, type TetrahedronInput } from "@mleb/core";
export { type Analysis, type AnalyzeOptions, analyze } from "@mleb/core/analysis";
export { type Comparison, compare } from "@mleb/core/compare";
export type { RuleDescription } from "@mleb/core/degeneration";
export { type Refinement, type RefineOptions, refine } from "@mleb/core/refine";
export { type RegionResult, region } from "@mleb/core/region";
export { type Tree, type TreeOptions, tree } from "@mleb/core/tree";
export type { Worst, WorstOptions } from "@mleb/core/worst";
export type { Atlas, Summary } from "@mleb/discovery";
export type { MeshResult } from "@mleb/discovery/mesh";
export type { Verification } from "@mleb/verify";
export { exportAtlas, exportFamily } from "./export.ts";
export { type MeshOptions, mesh } from "./mesh.ts";
export { rule, worst } from "./rules.ts";
export { type SearchOptions, type SearchResult, search } from "./search.ts";
export { type VerifyOptions, verify } from "./verify.ts";
