import { BATCHES_PER_THREAD, type Batch, type BatchResult, type Executor } from "@mleb/discovery";
import { queueOf, queuesServedBy, THIS_BUILD } from "../queue/batch-jobs.ts";
import type { Link } from "../redis/link.ts";
import { endsWithin, pause, unlessAborted } from "../waiting.ts";
import { JobWindow } from "./job-window.ts";
import { OwnJobs } from "./own-jobs.ts";
import type { Workforce } from "./workforce.ts";

/** As many batches wait for a thread as it has in hand. */
const WINDOW_PER_THREAD = 2 * BATCHES_PER_THREAD;
const SPARE_BATCHES = 32;
const MAX_WINDOW = 4096;

const RECONCILE_MILLISECONDS = 1000;
const CLEAR_MILLISECONDS = 5000;

// The producer asks for results: Redis's events can be missed, and would bring it every search's results.
const MIN_POLL_MILLISECONDS = 2;
const MAX_POLL_MILLISECONDS = 100;
const RESULTS_PER_POLL = 4;

/** Computes batches on the workers of one Redis. */
export class ClusterExecutor implements Executor {
  private readonly jobsByQueue: readonly OwnJobs[];
  private readonly jobs: OwnJobs;
  private feeding: Promise<void> = Promise.resolve();

  constructor(
    private readonly link: Link,
    owner: string,
    private readonly workforce: Workforce,
  ) {
    const queues = queuesServedBy(THIS_BUILD);
    this.jobsByQueue = queues.map((queue) => new OwnJobs(link, queue, owner));
    this.jobs = this.jobsByQueue[queues.indexOf(queueOf(workforce.needed))];
  }

  async run(
    batches: Iterable<Batch>,
    accept: (batch: Batch, result: BatchResult) => void,
    signal: AbortSignal,
  ): Promise<void> {
    const window = new JobWindow(this.link, this.jobs, batches[Symbol.iterator]());
    // A reply can come after an interruption, when the journal is closed.
    const acceptInTime = (batch: Batch, result: BatchResult): void => {
      if (!signal.aborted) accept(batch, result);
    };
    this.feeding = this.feed(window, acceptInTime, signal);
    await unlessAborted(this.feeding, signal);
  }

  /** Removes every job of the store, also those of a producer that was killed in another search. */
  async removeJobs(): Promise<void> {
    const cleared = this.feeding
      .catch(() => {})
      .then(() => Promise.all(this.jobsByQueue.map((jobs) => jobs.clear())));
    if (await endsWithin(CLEAR_MILLISECONDS, cleared).catch(() => false)) return;
    this.link.notice("Redis did not remove this search's jobs. The next run on this store does.");
  }

  async close(): Promise<void> {
    await Promise.all(this.jobsByQueue.map((jobs) => jobs.close()));
  }

  private async feed(
    window: JobWindow,
    accept: (batch: Batch, result: BatchResult) => void,
    signal: AbortSignal,
  ): Promise<void> {
    let reconciledAt = -Infinity;
    let interval = MIN_POLL_MILLISECONDS;
    while (!signal.aborted) {
      const isDue = performance.now() - reconciledAt >= RECONCILE_MILLISECONDS;
      if (isDue) await Promise.all([this.workforce.count(), this.jobs.prepare()]);
      await window.fill(Math.min(SPARE_BATCHES + WINDOW_PER_THREAD * this.workforce.threads, MAX_WINDOW));
      if (window.isEmpty) return;
      if (isDue) {
        await window.reconcile();
        reconciledAt = performance.now();
      }
      await pause(interval, signal);
      const results = await window.collect(accept);
      const fitting = results < RESULTS_PER_POLL ? 2 * interval : interval / 2;
      interval = Math.max(MIN_POLL_MILLISECONDS, Math.min(fitting, MAX_POLL_MILLISECONDS));
    }
  }
}
