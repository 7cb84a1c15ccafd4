// The batches that are in Redis at one time. Redis may lose any of them; this window and the journal do not.
import { messageOf, RunError } from "@mleb/core";
import { type Batch, type BatchResult, describeBatch, parseResult } from "@mleb/discovery";
import type { Job } from "bullmq";
import { MAX_LOSSES } from "../queue/batch-jobs.ts";
import type { Link } from "../redis/link.ts";
import { recordFailure } from "../registry/failures.ts";
import { describeWorkerId } from "../registry/members.ts";
import type { Blame } from "./blame.ts";
import type { OwnJobs } from "./own-jobs.ts";
import type { Workforce } from "./workforce.ts";

/** Few enough that the workers get new batches while many results wait. */
const RESULTS_AT_ONCE = 64;

export class JobWindow {
  private readonly batches = new Map<string, Batch>();

  constructor(
    private readonly link: Link,
    private readonly jobs: OwnJobs,
    private readonly pending: Iterator<Batch>,
    private readonly workforce: Workforce,
    private readonly blame: Blame,
  ) {}

  get isEmpty(): boolean {
    return this.batches.size === 0;
  }

  async fill(size: number): Promise<void> {
    const added: [string, Batch][] = [];
    while (this.batches.size < size) {
      const { done, value: batch } = this.pending.next();
      if (done) break;
      const id = this.jobs.idOf(batch);
      this.batches.set(id, batch);
      added.push([id, batch]);
    }
    await this.jobs.add(added);
  }

  /** Makes Redis agree with the window: adds what it has lost, and removes what an earlier run left. */
  async reconcile(): Promise<void> {
    const stored = new Set(await this.jobs.allIds());
    const lost = [...this.batches].filter(([id]) => !stored.has(id));
    const stray = [...stored].filter((id) => !this.batches.has(id));
    // A lost job may have left its record behind, which would pass for the job.
    await this.jobs.withdraw([...stray, ...lost.map(([id]) => id)]);
    await this.jobs.add(lost);
    if (lost.length > 0)
      this.link.noticeSparingly("Redis has lost batches of this search. They are queued again.");
  }

  /** Hands over finished batches, and only then removes their jobs. Returns how many there were. */
  async collect(accept: (batch: Batch, result: BatchResult) => void): Promise<number> {
    const ids = (await this.jobs.finishedIds())
      .filter((id) => this.batches.has(id))
      .slice(0, RESULTS_AT_ONCE);
    const jobs = await Promise.all(ids.map((id) => this.jobs.read(id)));
    const again: [string, Batch][] = [];
    for (const [i, id] of ids.entries()) {
      const [batch, job] = [this.batches.get(id) as Batch, jobs[i]];
      const result = job ? await this.resultOf(id, batch, job) : null;
      if (result === null) {
        again.push([id, batch]);
        continue;
      }
      accept(batch, result);
      this.batches.delete(id);
      this.blame.succeeded(id, job?.processedBy ?? "");
    }
    await this.jobs.removeFinished(ids);
    await this.jobs.add(again, { first: true });
    return ids.length;
  }

  /** Null if the batch is to be tried again. */
  private async resultOf(id: string, batch: Batch, job: Job): Promise<BatchResult | null> {
    if (job.stalledCounter >= MAX_LOSSES && job.failedReason !== undefined) {
      throw new RunError(
        `a batch (${describeBatch(batch)}) was in the hands of a worker that died or froze, ${MAX_LOSSES} times over. It may need more memory than the workers have`,
      );
    }
    let reason = job.failedReason;
    try {
      if (reason === undefined) return parseResult(batch, job.returnvalue);
    } catch (error) {
      reason = messageOf(error);
      recordFailure(this.link, describeBatch(batch), reason);
    }
    await this.judge(id, batch, job.processedBy ?? "", reason);
    return null;
  }

  private async judge(id: string, batch: Batch, worker: string, reason: string): Promise<void> {
    const { blame, link, workforce } = this;
    const [failures, name] = [blame.failed(id, worker), describeWorkerId(worker)];
    // A sound worker may have joined just now.
    if (blame.isHopeless(id, workforce.ids)) await workforce.count();
    if (blame.isHopeless(id, workforce.ids))
      throw new RunError(
        `a batch (${describeBatch(batch)}) failed ${failures} times, last on ${name}: ${reason}`,
      );
    link.noticeSparingly(
      blame.isBroken(worker)
        ? `Every batch fails on ${name}, so the search relies on other workers: ${reason}`
        : `A batch failed on ${name} and is tried again: ${reason}`,
    );
  }
}
