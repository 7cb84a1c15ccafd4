import type { Command } from "commander";
import { addScheduleCommand } from "./schedule.ts";
import { addStatusCommand } from "./status.ts";
import { guardAgainstStrayUrls } from "./stray-url.ts";
import { addWorkerCommand } from "./worker.ts";

/** These come last, as the guard covers every command that the program has by then. */
export function addClusterCommands(program: Command): void {
  addWorkerCommand(program);
  addScheduleCommand(program);
  addStatusCommand(program);
  guardAgainstStrayUrls(program);
}
