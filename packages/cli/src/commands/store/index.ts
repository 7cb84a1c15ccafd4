import type { Command } from "commander";
import { addClassifyCommand } from "./classify.ts";
import { addInitCommand } from "./init.ts";
import { addMergeCommand } from "./merge.ts";
import { addSearchCommand } from "./search.ts";

export function addStoreCommands(program: Command): void {
  addInitCommand(program);
  addSearchCommand(program);
  addClassifyCommand(program);
  addMergeCommand(program);
}
