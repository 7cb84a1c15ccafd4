import { counted, messageOf, quote } from "@mleb/core";
import { BATCHES_PER_THREAD, type BatchResult, ThreadPool } from "@mleb/discovery";
import type { Job } from "bullmq";
import { batchOf, canServe, MAX_LOSSES, queuesServedBy, THIS_BUILD } from "./queue/batch-jobs.ts";
import { Consumer } from "./queue/consumer.ts";
import { Link, type LinkRequest } from "./redis/link.ts";
import { recordFailure } from "./registry/failures.ts";
import { asMember, describeBuild, describeProcess, readMembers, THIS_PROCESS } from "./registry/members.ts";
import { whenAborted } from "./waiting.ts";

/** Producers remove their jobs. Those of one that never comes back go after this many seconds. */
const ABANDONED = { age: 86_400 };

export interface WorkerRequest extends LinkRequest {
  /** By default, one per core. */
  readonly threads?: number;
  /** Stops the worker once it has finished the batches in hand. */
  readonly signal: AbortSignal;
}

export interface WorkerTotals {
  batches: number;
  failures: number;
}

class BatchWorker {
  readonly totals: WorkerTotals = { batches: 0, failures: 0 };
  private refusals = new Set<string>();

  constructor(
    private readonly link: Link,
    private readonly pool: ThreadPool,
  ) {}

  async serve(signal: AbortSignal): Promise<void> {
    const { link, pool } = this;
    const consumers = queuesServedBy(THIS_BUILD).map((queue) => this.consume(queue));
    link.notice(
      `Worker ready at ${link.label}: ${counted(pool.threads, "thread")}, ${describeBuild(THIS_BUILD)}.`,
    );
    await whenAborted(signal);
    link.notice("Finishing the batches in hand. A second signal stops at once.");
    const handedIn = await Promise.all(consumers.map((consumer) => consumer.finish()));
    if (handedIn.includes(false))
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

  private consume(queue: string): Consumer {
    const compute = async (job: Job): Promise<BatchResult> => this.pool.compute(batchOf(job));
    return new Consumer(this.link, queue, compute, {
      name: `${THIS_PROCESS.host}/${THIS_PROCESS.pid}`.replace(/[^!-~]/g, "_"),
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
  const pool = new ThreadPool(request.threads);
  try {
    return await Link.with(request, async (link) => {
      const worker = new BatchWorker(link, pool);
      await asMember(
        link,
        {
          role: "worker",
          details: () => ({ ...THIS_BUILD, threads: pool.threads, batches: worker.totals.batches }),
          onBeat: () => worker.explainRefusals(),
        },
        () => worker.serve(request.signal),
      );
      return worker.totals;
    });
  } finally {
    await pool.close();
  }
}
