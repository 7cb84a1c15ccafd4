import type { Command } from "commander";
import { addRule } from "../rule/rule.ts";
import { addWorst } from "../rule/worst.ts";
import { addAnalyze } from "./analyze.ts";
import { addCompare } from "./compare.ts";
import { addRefine } from "./refine.ts";
import { addTree } from "./tree.ts";

export function addShapeCommands(program: Command): void {
  addAnalyze(program);
  addTree(program);
  addRefine(program);
  addCompare(program);
  addWorst(program);
  addRule(program);
}
