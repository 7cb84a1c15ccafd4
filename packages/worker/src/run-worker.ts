import { counted, messageOf, quote } from "@mleb/core";
import { BATCHES_PER_THREAD, type BatchResult, parseResult, ThreadPool } from "@mleb/discovery";
import type { Job } from "bullmq";
import { BatchConsumer } from "./queue/batch-consumer.ts";
import { batchOf, canServe, MAX_LOSSES, queuesServedBy, THIS_BUILD } from "./queue/batch-jobs.ts";
import type { Consumer } from "./queue/consumer.ts";
import { UnreachableError } from "./redis/connect.ts";
import { Link, type LinkRequest } from "./redis/link.ts";
import { recordFailure } from "./registry/failures.ts";
import {
  asMember,
  describeBuild,
  describeProcess,
  type Member,
  newWorkerId,
  readMembers,
} from "./registry/members.ts";
import { endsWithin, pause, whenAborted } from "./waiting.ts";

/** Producers remove their jobs. Those of one that never comes back go after this many seconds. */
const ABANDONED = { age: 86_400 };
const IDLE_CHECK_MILLISECONDS = 500;
const REPLY_MILLISECONDS = 2000;

export interface WorkerRequest extends LinkRequest {
  /** By default, one per core. */
  readonly threads?: number;
  /** Stops the worker after this many milliseconds without a batch, unless a search that it can serve is on. */
  readonly idleExit?: number;
  /** Stops the worker once it has finished the batches in hand. */
  readonly signal: AbortSignal;
}

export interface WorkerTotals {
  batches: number;
  failures: number;
}

class BatchWorker {
  readonly totals: WorkerTotals = { batches: 0, failures: 0 };
  readonly id = newWorkerId();
  private refusals = new Set<string>();
  private inHand = 0;
  private busyAt = performance.now();

  constructor(
    private readonly link: Link,
    private readonly pool: ThreadPool,
  ) {}

  async serve({ signal, idleExit }: WorkerRequest): Promise<void> {
    const { link, pool } = this;
    const consumers = queuesServedBy(THIS_BUILD).map((queue) => this.consume(queue));
    link.notice(
      `Worker ready at ${link.label}: ${counted(pool.threads, "thread")}, ${describeBuild(THIS_BUILD)}.`,
    );
    await (idleExit === undefined ? whenAborted(signal) : this.whenIdle(idleExit, signal));
    link.notice(
      signal.aborted
        ? "Finishing the batches in hand. A second signal stops at once."
        : "There is no work, so this worker stops.",
    );
    const handedIn = await Promise.all(consumers.map((consumer) => consumer.finish()));
    if (handedIn.includes(false) && signal.aborted)
      link.notice("Redis does not answer. Other workers will redo what was in hand.");
  }

  /** Says once of each search of another build why this worker leaves it alone. */
  async explainRefusals(): Promise<void> {
    const searches = await readMembers(this.link, "search");
    const refusals = new Set(
      searches
        .filter((search) => !canServe(THIS_BUILD, search))
        .map(
          (search) =>
            `Refusing the search ${quote(search.name)} of ${describeProcess(search)}, which has an incompatible version: it needs ${describeBuild(search)}, and this worker is ${describeBuild(THIS_BUILD)}. Install the same version on both.`,
        ),
    );
    for (const refusal of refusals) if (!this.refusals.has(refusal)) this.link.notice(refusal);
    this.refusals = refusals;
  }

  private async whenIdle(milliseconds: number, signal: AbortSignal): Promise<void> {
    const isIdle = (): boolean => this.inHand === 0 && performance.now() - this.busyAt >= milliseconds;
    while (!signal.aborted) {
      await pause(IDLE_CHECK_MILLISECONDS, signal);
      if (isIdle() && !(await this.isNeeded()) && isIdle()) return;
    }
  }

  /** A search has gaps, as between rounds, and would wait for ever if its workers left in one. */
  private async isNeeded(): Promise<boolean> {
    let searches: Member<"search">[] = [];
    const read = async (): Promise<void> => {
      searches = await readMembers(this.link, "search");
    };
    await endsWithin(REPLY_MILLISECONDS, read().catch(this.link.warn));
    return searches.some((search) => canServe(THIS_BUILD, search));
  }

  /** The producer checks the result too, but only a worker that knows of its failures can rest. */
  private async compute(job: Job): Promise<BatchResult> {
    this.inHand++;
    try {
      const batch = batchOf(job);
      return parseResult(batch, await this.pool.compute(batch));
    } finally {
      this.inHand--;
      this.busyAt = performance.now();
    }
  }

  private consume(queue: string): Consumer {
    return new BatchConsumer(this.link, queue, (job) => this.compute(job), {
      name: this.id,
      concurrency: BATCHES_PER_THREAD * this.pool.threads,
      maxStalledCount: MAX_LOSSES - 1,
      removeOnComplete: ABANDONED,
      removeOnFail: ABANDONED,
    })
      .on("completed", () => this.totals.batches++)
      .on("failed", (job, error) => {
        this.totals.failures++;
        recordFailure(this.link, job?.name ?? "a batch", messageOf(error));
        this.link.noticeSparingly(`A batch failed: ${messageOf(error)}`);
      })
      .on("stalled", (id) => {
        recordFailure(this.link, `job ${id}`, "its worker died or froze, so it was queued again");
        this.link.noticeSparingly("A worker died or froze. Its batches are queued again.");
      });
  }
}

/** Computes the batches of every search on a Redis, until the signal. */
export async function runWorker(request: WorkerRequest): Promise<WorkerTotals> {
  const pool = new ThreadPool(request.threads, request.onNotice);
  try {
    return await Link.with(request, { consumers: queuesServedBy(THIS_BUILD).length }, async (link) => {
      const worker = new BatchWorker(link, pool);
      await asMember(
        link,
        {
          role: "worker",
          details: () => ({
            ...THIS_BUILD,
            id: worker.id,
            threads: pool.threads,
            batches: worker.totals.batches,
          }),
          onBeat: () => worker.explainRefusals(),
        },
        () => worker.serve(request),
      );
      return worker.totals;
    });
  } catch (error) {
    if (request.signal.aborted && error instanceof UnreachableError) return { batches: 0, failures: 0 };
    throw error;
  } finally {
    await pool.close();
  }
}
