import type { Command } from "commander";
import { addMergeCommand } from "./merge.ts";
import { addSearchCommand } from "./search.ts";

export function addStoreCommands(program: Command): void {
  addSearchCommand(program);
  addMergeCommand(program);
}
