// One schedule as Redis holds it: a queue of its own with one job scheduler, whose jobs are the ticks.
import { isDeepStrictEqual } from "node:util";
import { digest } from "@mleb/core";
import type { Schedule } from "@mleb/discovery";
import type { Queue } from "bullmq";
import * as z from "zod/mini";
import { openQueue, writeQueueSettings } from "../queue/open-queue.ts";
import { PREFIX } from "../redis/keys.ts";
import type { Link } from "../redis/link.ts";
import { repeatOptionsOf } from "./timing.ts";

export const SCHEDULE_QUEUES = "schedule-";

const SCHEDULER = "run";

/** What a schedule is known by. Not by its host, whose name changes with every container. */
export interface Subject {
  readonly name: string;
  readonly store: string;
}

export interface Entry extends Subject {
  readonly schedule: Schedule;
  /** The time of the next tick, in the past if no scheduler took it. */
  readonly next: number;
}

const subjectSchema: z.ZodMiniType<Subject> = z.object({ name: z.string(), store: z.string() });

export function queueOfSchedule({ name, store }: Subject): string {
  return `${SCHEDULE_QUEUES}${digest(JSON.stringify([name, store]))}`;
}

export class Timetable {
  readonly queue: Queue;
  private readonly removalKey: string;

  constructor(
    private readonly link: Link,
    queue: string,
  ) {
    this.queue = openQueue(link, queue);
    this.removalKey = `${PREFIX}:removed:${queue}`;
  }

  async read(): Promise<Entry | null> {
    const stored = await this.queue.getJobScheduler(SCHEDULER);
    const subject = subjectSchema.safeParse(stored?.template?.data).data;
    if (!stored?.next || !subject) return null;
    const { every, pattern = "", tz = "UTC", next } = stored;
    return { ...subject, schedule: every ? { every } : { cron: pattern, timezone: tz }, next };
  }

  /** An unchanged schedule is left alone: writing it again would drop a tick that is overdue. */
  async enter(subject: Subject, schedule: Schedule): Promise<void> {
    const stored = await this.read();
    if (!stored || !isDeepStrictEqual(repeatOptionsOf(stored.schedule), repeatOptionsOf(schedule)))
      await this.write(subject, schedule);
  }

  /** `next` keeps the place of a schedule that Redis has lost. */
  async write({ name, store }: Subject, schedule: Schedule, next?: number): Promise<void> {
    await writeQueueSettings(this.queue);
    await this.queue.setGlobalConcurrency(1);
    await this.queue.upsertJobScheduler(
      SCHEDULER,
      // A cron pattern knows its own place.
      { ...repeatOptionsOf(schedule), startDate: "every" in schedule ? next : undefined },
      { name, data: { name, store }, opts: { removeOnComplete: true, removeOnFail: true } },
    );
  }

  /** Whether there was one. It leaves a mark, which tells a removal from a flush, however late. */
  async remove(): Promise<boolean> {
    if ((await this.read()) === null) return false;
    await this.link.redis.set(this.removalKey, "");
    await this.queue.obliterate({ force: true });
    return true;
  }

  /** Whether it had been removed. */
  async forgetRemoval(): Promise<boolean> {
    return (await this.link.redis.del(this.removalKey)) === 1;
  }

  async wasRemoved(): Promise<boolean> {
    return (await this.link.redis.exists(this.removalKey)) === 1;
  }
}
