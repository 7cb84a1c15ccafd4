import { type Batch, describeBatch } from "@mleb/discovery";
import { Job, type JobType, type Queue } from "bullmq";
import { jobIdOf } from "../queue/batch-jobs.ts";
import { openQueue, writeQueueSettings } from "../queue/open-queue.ts";
import type { Link } from "../redis/link.ts";

const FINISHED: JobType[] = ["completed", "failed"];
const ALL: JobType[] = ["wait", "active", ...FINISHED];

/** The jobs of one store, in a queue that other searches share. */
export class OwnJobs {
  private readonly queue: Queue;

  constructor(
    private readonly link: Link,
    queue: string,
    private readonly owner: string,
  ) {
    this.queue = openQueue(link, queue);
  }

  idOf(batch: Batch): string {
    return jobIdOf(this.owner, batch);
  }

  prepare(): Promise<void> {
    return writeQueueSettings(this.queue);
  }

  /** A job that is there already stays as it is, with its result. `first` goes ahead of those that wait. */
  async add(
    batches: readonly (readonly [id: string, batch: Batch])[],
    { first = false } = {},
  ): Promise<void> {
    if (batches.length === 0) return;
    await this.queue.addBulk(
      batches.map(([jobId, batch]) => ({
        name: describeBatch(batch),
        data: batch,
        opts: { jobId, lifo: first },
      })),
    );
  }

  finishedIds(): Promise<string[]> {
    return this.idsIn(FINISHED);
  }

  allIds(): Promise<string[]> {
    return this.idsIn(ALL);
  }

  /** Without its data, which the producer has, and which may be the very thing that is damaged. */
  async read(id: string): Promise<Job | undefined> {
    const json = await this.queue.getBackend().getJobData(id);
    return json && Job.fromJSON(this.queue, { ...json, data: "null" }, id);
  }

  async removeFinished(ids: readonly string[]): Promise<void> {
    await Promise.all(ids.map((id) => this.queue.remove(id)));
  }

  /** Even from a worker's hands: BullMQ keeps a locked job, and a worker that has lost its lock drops the result. */
  async withdraw(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.link.redis.del(ids.map((id) => `${this.queue.toKey(id)}:lock`));
    await this.removeFinished(ids);
  }

  async clear(): Promise<void> {
    // A worker can lock a job between the two steps of `withdraw`.
    for (let ids = await this.idsIn(ALL); ids.length > 0; ids = await this.idsIn(ALL))
      await this.withdraw(ids);
    await this.link.redis.del(this.queue.keys.events);
  }

  /** Lets go of the connection, which stays open. */
  close(): Promise<void> {
    return this.queue.close();
  }

  private async idsIn(states: JobType[]): Promise<string[]> {
    return (await this.queue.getRanges(states, 0, -1, true)).filter((id) => id.startsWith(`${this.owner}-`));
  }
}
