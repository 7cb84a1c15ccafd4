import { counted } from "@mleb/core";
import type { Command } from "commander";
import { addCommand, type JsonOptions, threadsOption } from "../../arguments.ts";
import { untilInterrupted } from "../../interruption.ts";
import { print, printJson } from "../../output.ts";
import { linkTo, type RedisOptions, redisOption } from "./redis-option.ts";

async function work(options: JsonOptions & RedisOptions & { threads?: number }): Promise<void> {
  const totals = await untilInterrupted(async (signal) => {
    const { runWorker } = await import("@mleb/worker");
    return runWorker({ ...(await linkTo(options)), threads: options.threads, signal });
  });
  const failures = totals.failures === 0 ? "" : ` and ${counted(totals.failures, "failure")}`;
  if (options.json) printJson(totals);
  else print(`Stopped after ${counted(totals.batches, "batch", "batches")}${failures}.`);
}

export function addWorkerCommand(program: Command): void {
  addCommand(program, "worker", "compute batches for the searches on a Redis, until stopped", [
    "mleb worker --redis redis://:password@host",
  ])
    .addOption(redisOption())
    .addOption(threadsOption())
    .action(work);
}
