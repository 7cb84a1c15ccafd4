import { availableParallelism } from "node:os";
import { checkWhole, MAX_THREADS, messageOf, RunError } from "@mleb/core";
import { Piscina } from "piscina";
import type { Batch, BatchResult, Executor } from "../batch/batch.ts";
import { hasRoomForWasm, NO_WASM, threadsThatFit } from "./address-space.ts";

/** A second batch waits in each thread, which then never idles while the first is written down. */
export const BATCHES_PER_THREAD = 2;

/** Left to itself, V8 grows this to 48 in a long search, which is no faster. */
const YOUNG_MEGABYTES = 12;
/** V8 would reserve hundreds for each thread, which `ulimit -v` counts. */
const CODE_MEGABYTES = 32;

/** `entry` is a file of dist/. A thread that dies also rejects its tasks, which is where the error is reported. */
export function startThreads<Task, Result>(entry: string, wanted: number): Piscina<Task, Result> {
  const threads = threadsThatFit(wanted);
  return new Piscina<Task, Result>({
    filename: new URL(entry, import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: BATCHES_PER_THREAD,
    recordTiming: false,
    execArgv: [],
    argv: hasRoomForWasm(threads) ? [] : [NO_WASM],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES, codeRangeSizeMb: CODE_MEGABYTES },
  }).on("error", () => {});
}

/** The executor of a single machine. Its threads start with the first batch. */
export class ThreadPool implements Executor {
  private pool: Piscina<Batch, BatchResult> | null = null;
  readonly threads: number;

  constructor(
    wanted: number = Math.min(availableParallelism(), MAX_THREADS),
    onNotice?: (message: string) => void,
  ) {
    checkWhole("the number of threads", wanted, 1, MAX_THREADS);
    this.threads = threadsThatFit(wanted);
    if (this.threads < wanted)
      onNotice?.(
        `The limit on virtual memory (ulimit -v) has room for ${this.threads} of ${wanted} threads.`,
      );
  }

  async compute(batch: Batch): Promise<BatchResult> {
    this.pool ??= startThreads("./batch-thread.js", this.threads);
    try {
      return await this.pool.run(batch);
    } catch (error) {
      throw new RunError(`a batch failed: ${messageOf(error)}`);
    }
  }

  async run(
    batches: Iterable<Batch>,
    accept: (batch: Batch, result: BatchResult) => void,
    signal: AbortSignal,
  ): Promise<void> {
    const pending = batches[Symbol.iterator]();
    let ended = signal.aborted;
    const feed = async (): Promise<void> => {
      while (!ended) {
        const next = pending.next();
        if (next.done) return;
        const result = await this.compute(next.value);
        if (!ended) accept(next.value, result);
      }
    };
    let stop = (): void => {};
    const stopped = new Promise<void>((resolve) => {
      stop = resolve;
    });
    signal.addEventListener("abort", stop);
    try {
      await Promise.race([
        Promise.all(Array.from({ length: BATCHES_PER_THREAD * this.threads }, feed)),
        stopped,
      ]);
    } finally {
      ended = true;
      signal.removeEventListener("abort", stop);
    }
  }

  /** Ends the threads at once, even in mid-batch. */
  async close(): Promise<void> {
    const { pool } = this;
    this.pool = null;
    await pool?.destroy();
  }
}
