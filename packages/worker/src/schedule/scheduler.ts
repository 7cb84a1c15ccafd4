import { InputError, messageOf, quote } from "@mleb/core";
import { type Outcome, type Publisher, type Schedule, StoreBusyError } from "@mleb/discovery";
import { type Job, WaitingError } from "bullmq";
import { buildFor, type ClusterSearchRequest, produce } from "../producer/search-on-cluster.ts";
import { Workforce } from "../producer/workforce.ts";
import { Consumer } from "../queue/consumer.ts";
import type { Link } from "../redis/link.ts";
import { recordFailure } from "../registry/failures.ts";
import { endsWithin, pause, unlessAborted, whenAborted } from "../waiting.ts";
import type { Subject, Timetable } from "./timetable.ts";
import { formatTime } from "./timing.ts";

const BUSY_MILLISECONDS = 2000;
const REPLY_MILLISECONDS = 2000;

export interface ScheduleRequest extends Omit<ClusterSearchRequest, "extend"> {
  /** Ends the scheduler. A run that it cuts short goes on at the next start. */
  readonly signal: AbortSignal;
  /** Ends after this many, failed ones included. */
  readonly runs?: number;
  /** Leaves a removed schedule removed, and waits until it is restored. */
  readonly unlessRemoved?: boolean;
  readonly onStart: () => void;
  /** Called before the journal counts the new families as reported, so that a crash cannot hide one. */
  readonly onRun: (outcome: Outcome) => void;
  readonly onFailure: (reason: string) => void;
}

export interface ScheduleTotals {
  runs: number;
  failures: number;
}

/** Turns the ticks of a timetable into runs, one at a time. */
export class Scheduler {
  wasRemoved = false;
  private readonly ending = new AbortController();
  private readonly workforce: Workforce;
  private consumer: Consumer | null = null;
  private fault: InputError | null = null;
  private next: number | undefined;

  constructor(
    private readonly link: Link,
    private readonly timetable: Timetable,
    private readonly plan: Subject & { readonly schedule: Schedule },
    private readonly request: ScheduleRequest,
    private readonly totals: ScheduleTotals,
  ) {
    this.workforce = new Workforce(link, buildFor(request.config));
  }

  async serve(): Promise<void> {
    await unlessAborted(
      this.announceNext().then(() => this.workforce.count()),
      this.request.signal,
    );
    const consumer = new Consumer(this.link, this.timetable.queue.name, (job) => this.onTick(job), {});
    this.consumer = consumer;
    await Promise.race([whenAborted(this.request.signal), whenAborted(this.ending.signal)]);
    this.end();
    await consumer.finish();
    if (this.fault) throw this.fault;
  }

  /** Follows a removal, and mends a flush. */
  async check(): Promise<void> {
    const { link, timetable, plan } = this;
    const entry = await timetable.read();
    if (this.ending.signal.aborted) return;
    if (await timetable.wasRemoved()) {
      if (!this.request.unlessRemoved) link.notice("The schedule was removed, so this scheduler stops.");
      this.wasRemoved = true;
      this.end();
    } else if (entry === null) {
      await timetable.write(plan, plan.schedule, this.next);
      link.notice("Redis had lost the schedule. It is entered again.");
    } else {
      this.next = entry.next;
    }
  }

  /** Closing at once keeps BullMQ from taking the next tick as it hands in this one. */
  private end(): void {
    void this.consumer?.close();
    this.ending.abort();
  }

  private async announceNext(): Promise<void> {
    this.next = (await this.timetable.read())?.next ?? this.next;
    if (this.next !== undefined && this.next > Date.now())
      this.link.notice(`The next run is at ${formatTime(this.next)}.`);
  }

  private async onTick(tick: Job): Promise<void> {
    const inTime = (work: Promise<unknown>): Promise<unknown> =>
      endsWithin(REPLY_MILLISECONDS, work.catch(this.link.warn));
    await inTime(this.check());
    if (!(await this.runWhenFree())) {
      // Back in the queue, the tick makes the next scheduler finish the run at once.
      await inTime(tick.moveToWait(tick.token).catch(() => {}));
      throw new WaitingError();
    }
    if (this.totals.runs === this.request.runs) this.end();
    // Reading a large store blocks the event loop, and the tick of a lapsed lock would come again.
    await inTime(this.timetable.queue.remove(`${tick.id}`));
    if (!this.ending.signal.aborted) await inTime(this.announceNext());
  }

  /** Whether the tick is dealt with. */
  private async runWhenFree(): Promise<boolean> {
    const { signal } = this.ending;
    while (!signal.aborted) {
      try {
        if (!(await this.run())) return false;
      } catch (error) {
        if (error instanceof StoreBusyError) {
          this.link.noticeSparingly(`${this.request.out} is in use by another mleb. This run waits for it.`);
          await pause(BUSY_MILLISECONDS, signal);
          continue;
        }
        this.fail(this.link.translate(error));
      }
      this.totals.runs++;
      return true;
    }
    return false;
  }

  private async run(): Promise<boolean> {
    const { request } = this;
    const publisher: Publisher = async (dir, atlas, summary) => {
      await request.publisher?.(dir, atlas, summary);
      request.onRun({ atlas, summary });
    };
    request.onStart();
    const search = { ...request, extend: true, signal: this.ending.signal, publisher };
    return (await produce(this.link, this.workforce, search)).summary.complete;
  }

  /** Bad input would fail every run. Anything else, such as a full disk, may be mended by the next tick. */
  private fail(error: unknown): void {
    this.totals.failures++;
    recordFailure(this.link, `a scheduled run of ${quote(this.plan.name)}`, messageOf(error));
    this.request.onFailure(messageOf(error));
    if (error instanceof InputError) {
      this.fault = error;
      this.end();
    } else {
      this.link.notice(`The run failed, and the next one goes on from there: ${messageOf(error)}`);
    }
  }
}
