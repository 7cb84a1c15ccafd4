import { setTimeout as sleep } from "node:timers/promises";
import { type Job, type JobJson, type Processor, Worker, type WorkerOptions } from "bullmq";
import type { Link } from "../redis/link.ts";
import { endsWithin } from "../waiting.ts";

/** The job of a process that is silent for this long goes to another, at one of the next two checks. */
const LOCK_MILLISECONDS = 8000;
const CHECK_MILLISECONDS = 2000;
const RETRY_MILLISECONDS = 1000;
const HAND_IN_MILLISECONDS = 5000;

/** How BullMQ says that a job was removed or given to another meanwhile, which needs no one's attention. */
const JOB_IS_GONE = /^(Missing (key|lock) for job|Lock mismatch|could not renew lock|Job \S+ is not in the)/;

/** A BullMQ worker that outlasts whatever happens to Redis, and can stop while Redis is down. */
export class Consumer extends Worker {
  private readonly inHand = new Set<Promise<unknown>>();

  constructor(link: Link, queue: string, processor: Processor, options: Partial<WorkerOptions>) {
    super(queue, processor, {
      ...link.queueOptions,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: CHECK_MILLISECONDS,
      runRetryDelay: RETRY_MILLISECONDS,
      ...options,
    });
    this.on("error", (error) => {
      if (!JOB_IS_GONE.test(error.message)) link.warn(error);
    });
  }

  /** Takes no more jobs, and finishes those in hand. False if Redis did not take their results. */
  async finish(): Promise<boolean> {
    const closed = this.close();
    // A job that was on its way can still arrive.
    do {
      await Promise.allSettled(this.inHand);
      if (await endsWithin(HAND_IN_MILLISECONDS, closed)) return true;
    } while (this.inHand.size > 0);
    await this.lockManager.close();
    return false;
  }

  protected override async callProcessJob(job: Job, token: string): Promise<unknown> {
    const work = super.callProcessJob(job, token);
    this.inHand.add(work);
    try {
      return await work;
    } finally {
      this.inHand.delete(work);
    }
  }

  /** BullMQ would ask a Redis that answers with errors, such as a full one, again without a pause. */
  protected override async moveToActive(token: string, name?: string): Promise<Job> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      if (!this.closing) await sleep(RETRY_MILLISECONDS);
      throw error;
    }
  }

  /** A job whose data is not JSON would stall for ever. Without its data it fails, like any invalid job. */
  protected override createJob(json: JobJson, id: string): Job {
    try {
      return super.createJob(json, id);
    } catch {
      return super.createJob({ ...json, data: "null" }, id);
    }
  }
}
