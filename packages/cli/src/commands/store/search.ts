import type { SearchOutcome } from "@mleb/discovery";
import type { Command } from "commander";
import { addCommand, DEFAULT_STORE, type JsonOptions, threadsOption, wholeOption } from "../../arguments.ts";
import { exitCodeAfter, untilInterrupted } from "../../interruption.ts";
import { tell } from "../../output.ts";
import { commandLine } from "./command-line.ts";
import { printOutcome } from "./outcome.ts";
import { ProgressDisplay } from "./progress.ts";
import { publisher } from "./publisher.ts";

interface SearchOptions extends JsonOptions {
  out: string;
  threads?: number;
  samples?: number;
  seed?: number;
  extend?: boolean;
}

async function search(file: string, options: SearchOptions): Promise<void> {
  const { loadConfig, runSearch, ThreadPool } = await import("@mleb/discovery");
  const { out, samples, seed, extend } = options;
  const config = loadConfig(file, { samples, seed });
  const command = commandLine(["search", file], { out, samples, seed, extend });
  await untilInterrupted(async (signal) => {
    const executor = new ThreadPool(options.threads);
    const display = new ProgressDisplay();
    let outcome: SearchOutcome;
    try {
      outcome = await runSearch({
        config,
        out,
        executor,
        command,
        extend,
        signal,
        onProgress: display.show,
        onNotice: display.tell,
        publisher,
      });
    } finally {
      display.clear();
      await executor.close();
    }
    printOutcome(out, outcome, options);
    if (outcome.summary.complete) return;
    tell(`Interrupted. All that was finished is saved. To resume, run the same command:\n  ${command}`);
    process.exitCode = exitCodeAfter(signal);
  });
}

export function addSearchCommand(program: Command): void {
  addCommand(
    program,
    "search <config>",
    "sample the regions of a YAML config and add what is found to a store",
    [
      "mleb search configs/quickstart.yaml",
      "mleb search configs/whole-space.yaml --out atlas --samples 1e7 --extend",
    ],
  )
    .option("--out <DIR>", "the store; a search that was cut short resumes there", DEFAULT_STORE)
    .addOption(threadsOption())
    .addOption(wholeOption("--samples <N>", "samples per region, in place of the config's", 1, 1e15))
    .addOption(wholeOption("--seed <N>", "the seed, in place of the config's", 0, Number.MAX_SAFE_INTEGER))
    .option("--extend", "take the next samples, after those that the store has")
    .action(search);
}
