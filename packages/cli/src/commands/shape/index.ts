import type { Command } from "commander";
import { addAnalyze } from "./analyze.ts";
import { addCompare } from "./compare.ts";
import { addRefine } from "./refine.ts";
import { addTree } from "./tree.ts";

export function addShapeCommands(program: Command): void {
  addAnalyze(program);
  addTree(program);
  addRefine(program);
  addCompare(program);
}
