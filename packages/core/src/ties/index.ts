export * from "./census.ts";
export * from "./rule-orbit.ts";
export * from "./tie-rule.ts";
