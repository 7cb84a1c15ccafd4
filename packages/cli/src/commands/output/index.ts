import type { Command } from "commander";
import { addExportCommand } from "./export.ts";
import { addReportCommand } from "./report.ts";

export function addOutputCommands(program: Command): void {
  addReportCommand(program);
  addExportCommand(program);
}
