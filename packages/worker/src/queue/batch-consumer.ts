import type { Job } from "bullmq";
import { pause } from "../waiting.ts";
import { Consumer } from "./consumer.ts";

const FIRST_REST_MILLISECONDS = 250;
const LONGEST_REST_MILLISECONDS = 15_000;

/** Rests after a failure, longer each time: failing is quick, so a broken worker would get nearly every job. */
export class BatchConsumer extends Consumer {
  private failuresInARow = 0;
  private resting = new AbortController();

  override close(force?: boolean): Promise<void> {
    this.wake();
    return super.close(force);
  }

  protected override handleCompleted(...args: Parameters<Consumer["handleCompleted"]>): Promise<Job> {
    if (this.failuresInARow > 0) this.wake();
    return super.handleCompleted(...args);
  }

  /** The job goes back at once. What rests is its place among the `concurrency` that the worker has. */
  protected override async handleFailed(error: Error, job: Job, token: string): Promise<Job> {
    const rounds = Math.floor(this.failuresInARow++ / this.concurrency);
    const none = await super.handleFailed(error, job, token, () => false);
    const rest = Math.min(FIRST_REST_MILLISECONDS * 2 ** rounds, LONGEST_REST_MILLISECONDS);
    if (!this.closing) await pause(rest, this.resting.signal);
    return none;
  }

  private wake(): void {
    this.failuresInARow = 0;
    this.resting.abort();
    this.resting = new AbortController();
  }
}
