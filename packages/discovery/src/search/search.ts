import { withCommas } from "@mleb/core";
import type { Atlas, Summary } from "../atlas/atlas.ts";
import type { Batch, BatchResult, Executor, WallBatch } from "../batch/batch.ts";
import { ThreadPool } from "../compute/thread-pool.ts";
import type { Config, Exploration } from "../config/config.ts";
import { recordsOf, walkKey } from "../store/record-result.ts";
import { Store } from "../store/store.ts";
import { distinctPlans, missingBatches, planSearch, type RegionPlan } from "./plan.ts";
import { noticesOf, writePointVerdicts } from "./point-verdicts.ts";
import { type Outcome, type Publisher, publish } from "./publish.ts";

/** With this many families, writing the atlas takes long enough to look like a hang. */
const LARGE_ATLAS = 2000;

export interface Progress {
  /** 0 while sampling, and then the round of `explore`, counted within this run. */
  readonly round: number;
  /** Indices of samples, or in a round, families to cross. */
  readonly done: number;
  readonly total: number;
  /** New in this run. */
  readonly samples: number;
  /** In the whole store. */
  readonly families: number;
}

export interface SearchRequest {
  readonly config: Config;
  readonly out: string;
  /** The caller closes it. */
  readonly executor: Executor;
  /** How to repeat the run, for the summary and the report. */
  readonly command: string;
  readonly extend?: boolean;
  /** Stops the run early; its summary then says that it is not complete. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onNotice?: (message: string) => void;
  readonly publisher?: Publisher;
}

export interface SearchOutcome extends Outcome {
  /** The ids of the config's rows in `atlas.regions`, in the config's order. */
  readonly rows: readonly string[];
  /** The CSV file of verdicts for each list of points. */
  readonly pointFiles: readonly string[];
}

class SearchRun {
  samples = 0;
  probes = 0;
  private readonly signal: AbortSignal;

  constructor(
    private readonly store: Store,
    private readonly request: SearchRequest,
  ) {
    this.signal = request.signal ?? new AbortController().signal;
  }

  /** Whether it got to the end. */
  async sample(plans: readonly RegionPlan[]): Promise<boolean> {
    const missing = (): number => plans.reduce((sum, { row, goal }) => sum + row.countMissing(goal.end), 0);
    await this.compute(missingBatches(plans), 0, missing);
    return missing() === 0;
  }

  /** Whole rounds, so that the result does not depend on which batch finishes first. */
  async explore({ families: target, tries }: Exploration): Promise<boolean> {
    const { contents } = this.store;
    const { seed, orbit } = this.request.config;
    const settings = { seed, maxClasses: orbit.maxClasses, tries };
    const { crossed, pending } = contents.walk(walkKey(settings));
    for (let round = 1; ; round++) {
      const found = contents.foundIds();
      if (pending.size === 0 && found.length < target) {
        this.store.add([
          { type: "round", walk: walkKey(settings), families: found.filter((id) => !crossed.has(id)) },
        ]);
      }
      if (pending.size === 0) return true;
      const batches = [...pending].map(
        (family): WallBatch => ({
          kind: "walls",
          family,
          automaton: contents.family(family).spelling,
          ...settings,
        }),
      );
      await this.compute(batches, round, () => pending.size);
      if (pending.size > 0) return false;
    }
  }

  private async compute(batches: Iterable<Batch>, round: number, missing: () => number): Promise<void> {
    const total = missing();
    if (total === 0) return;
    const report = (): void =>
      this.request.onProgress?.({
        round,
        done: total - missing(),
        total,
        samples: this.samples,
        families: this.store.contents.families.size,
      });
    report();
    const accept = (batch: Batch, result: BatchResult): void => {
      this.record(batch, result);
      report();
    };
    await this.request.executor.run(batches, accept, this.signal);
  }

  /** A result that comes twice is written once. */
  private record(batch: Batch, result: BatchResult): void {
    const { contents } = this.store;
    const row = batch.kind === "samples" ? contents.row(batch.row) : null;
    const before = row?.samples ?? 0;
    if (batch.kind === "walls" && !contents.walk(walkKey(batch)).crossed.has(batch.family))
      this.probes += result.samples;
    this.store.add(recordsOf(contents, batch, result));
    this.samples += (row?.samples ?? 0) - before;
  }
}

/** Adds to the store whatever the config asks for and the store lacks, and writes its derived files. */
export async function runSearch(request: SearchRequest): Promise<SearchOutcome> {
  const { config, out, command } = request;
  const startedAt = new Date();
  for (const { points } of config.regions)
    for (const notice of points ? noticesOf(points) : []) request.onNotice?.(notice);

  return Store.with(out, config.reference, request.onNotice, async (store) => {
    const plans = planSearch(store, config, request.extend ?? false);
    const distinct = distinctPlans(plans);
    const run = new SearchRun(store, request);
    const sampled = await run.sample(distinct);
    const complete = sampled && (config.explore === null || (await run.explore(config.explore)));

    const { size } = store.contents.families;
    if (size >= LARGE_ATLAS) request.onNotice?.(`Writing the atlas of ${withCommas(size)} families.`);
    let pointFiles: string[] = [];
    const publisher = async (dir: string, atlas: Atlas, summary: Summary): Promise<void> => {
      if (sampled) pointFiles = writePointVerdicts(dir, plans, atlas);
      await request.publisher?.(dir, atlas, summary);
    };
    const goals = complete ? plans.map((plan) => plan.goal) : [];
    const facts = {
      name: config.name,
      command,
      startedAt,
      samples: run.samples,
      probes: run.probes,
      complete,
      goals,
    };
    return {
      ...(await publish(store, facts, publisher)),
      rows: distinct.map(({ goal }) => goal.row),
      pointFiles,
    };
  });
}

export async function searchOnThreads(
  request: Omit<SearchRequest, "executor">,
  threads?: number,
): Promise<SearchOutcome> {
  const executor = new ThreadPool(threads);
  try {
    return await runSearch({ ...request, executor });
  } finally {
    await executor.close();
  }
}
