import { commandLine, counted, quote, RunError } from "@mleb/core";
import type { Config } from "@mleb/discovery";
import type { Command } from "commander";
import { addCommand, type JsonOptions, wholeOption } from "../../arguments.ts";
import { untilInterrupted } from "../../interruption.ts";
import { print, printJson } from "../../output.ts";
import { ProgressDisplay } from "../store/progress.ts";
import { publisher } from "../store/publisher.ts";
import { linkTo, type RedisOptions, redisOption } from "./redis-option.ts";

interface ScheduleOptions extends JsonOptions, RedisOptions {
  out: string;
  runs?: number;
  remove?: boolean;
}

async function remove(config: Config, options: ScheduleOptions): Promise<void> {
  const { removeSchedule } = await import("@mleb/worker");
  const removed = await removeSchedule({ ...(await linkTo(options)), config, out: options.out });
  const which = `schedule of ${quote(config.name)} into ${options.out}`;
  if (options.json) printJson({ removed });
  else print(removed ? `Removed the ${which}.` : `There is no ${which}; mleb status lists those there are.`);
}

async function serve(config: Config, options: ScheduleOptions, signal: AbortSignal): Promise<void> {
  const { runSchedule } = await import("@mleb/worker");
  const { printRun } = await import("./run-text.ts");
  const { out, runs } = options;
  let display = new ProgressDisplay();
  const totals = await runSchedule({
    ...(await linkTo(options)),
    config,
    out,
    runs,
    signal,
    publisher,
    command: commandLine(["search", config.file], { out, extend: true }),
    onStart: (): void => {
      display = new ProgressDisplay();
    },
    onProgress: (progress) => display.show(progress),
    onNotice: (message) => display.tell(message),
    onRun: (outcome): void => {
      display.clear();
      printRun(outcome, options);
    },
  });
  if (totals.runs === runs && totals.failures > 0)
    throw new RunError(`${totals.failures} of ${counted(runs, "run")} failed`);
}

function schedule(file: string, options: ScheduleOptions): Promise<void> {
  return untilInterrupted(async (signal) => {
    const { loadConfig } = await import("@mleb/discovery");
    const config = loadConfig(file);
    await (options.remove ? remove(config, options) : serve(config, options, signal));
  });
}

export function addScheduleCommand(program: Command): void {
  addCommand(
    program,
    "schedule <config>",
    "extend a search on the workers at the times of the config's schedule, and print each new family",
    [
      "mleb schedule configs/whole-space.yaml --out atlas --redis redis://:password@host",
      "mleb schedule configs/whole-space.yaml --out atlas --redis redis://:password@host --remove",
    ],
  )
    .requiredOption("--out <DIR>", "the store that each run adds to")
    .addOption(redisOption())
    .addOption(wholeOption("--runs <N>", "exit after this many runs", 1, 1e9).conflicts("remove"))
    .option("--remove", "remove the schedule from Redis, which stops its scheduler")
    .action(schedule);
}
