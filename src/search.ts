import { checkOptionNames, commandLine, DEFAULT_STORE, InputError } from "@mleb/core";
import type { Atlas, Summary } from "@mleb/discovery";

export interface SearchOptions {
  /** The store. Default: "mleb-out". */
  out?: string;
  /** Default: one per core. */
  threads?: number;
  /** Per region, in place of the config's. */
  samples?: number;
  seed?: number;
  /** Take the next samples, after those that the store has. */
  extend?: boolean;
  /** Stops the search early; `summary.complete` is then false. */
  signal?: AbortSignal;
}

export interface SearchResult {
  atlas: Atlas;
  summary: Summary;
}

/** What `mleb search` does with a config file, on this machine's threads. It prints nothing. */
export async function search(configFile: string, options: SearchOptions = {}): Promise<SearchResult> {
  if (typeof configFile !== "string") throw new InputError("a config is given by the path of its file");
  checkOptionNames(options, ["out", "threads", "samples", "seed", "extend", "signal"]);
  // Loaded here, so that a program that only analyzes does without them.
  const { loadConfig, searchOnThreads } = await import("@mleb/discovery");
  const { writeReport } = await import("@mleb/report");
  const { out = DEFAULT_STORE, threads, samples, seed, extend, signal } = options;
  const config = loadConfig(configFile, { samples, seed });
  const command = commandLine(["search", configFile], { out, samples, seed, extend });
  const { atlas, summary } = await searchOnThreads(
    { config, out, command, extend, signal, publisher: writeReport },
    threads,
  );
  return { atlas, summary };
}
