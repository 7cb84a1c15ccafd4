import type { Command } from "commander";
import { addAnalyze } from "./analyze.ts";

export function addShapeCommands(program: Command): void {
  addAnalyze(program);
}
