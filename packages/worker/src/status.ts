import type { Schedule } from "@mleb/discovery";
import { BATCH_QUEUES } from "./queue/batch-jobs.ts";
import { openQueue } from "./queue/open-queue.ts";
import { PREFIX } from "./redis/keys.ts";
import { Link, type LinkRequest } from "./redis/link.ts";
import { type Failure, readFailures } from "./registry/failures.ts";
import { type Member, type Process, readMembers } from "./registry/members.ts";
import { SCHEDULE_QUEUES, type Subject, Timetable } from "./schedule/timetable.ts";

/** Batches, of all versions. The last two wait for their producer. */
interface QueueCounts {
  waiting: number;
  active: number;
  completed: number;
  failed: number;
}

type ScheduleStatus = Subject &
  Schedule & { readonly next: string; readonly running: boolean; readonly schedulers: Process[] };

export interface ClusterStatus {
  /** Without the user and the password. */
  readonly redis: string;
  readonly workers: Member<"worker">[];
  readonly searches: Member<"search">[];
  readonly queue: QueueCounts;
  readonly schedules: ScheduleStatus[];
  readonly failures: Failure[];
}

async function findQueues({ redis }: Link): Promise<string[]> {
  const names = new Set<string>();
  for await (const keys of redis.scanStream({ match: `${PREFIX}:*:meta`, count: 10_000 }))
    for (const key of keys) names.add(key.split(":")[1]);
  return [...names];
}

async function countBatches(link: Link, queues: readonly string[]): Promise<QueueCounts> {
  const total: QueueCounts = { waiting: 0, active: 0, completed: 0, failed: 0 };
  const states = Object.keys(total) as (keyof QueueCounts)[];
  for (const name of queues.filter((queue) => queue.startsWith(BATCH_QUEUES))) {
    const counts = await openQueue(link, name).getJobCounts(...states);
    for (const state of states) total[state] += counts[state];
  }
  return total;
}

async function readSchedules(link: Link, queues: readonly string[]): Promise<ScheduleStatus[]> {
  const members = await readMembers(link, "scheduler");
  const schedules: ScheduleStatus[] = [];
  for (const queue of queues.filter((name) => name.startsWith(SCHEDULE_QUEUES))) {
    const timetable = new Timetable(link, queue);
    const entry = await timetable.read();
    if (entry === null) continue;
    const { name, store, schedule, next } = entry;
    const schedulers = members.flatMap(({ host, pid, schedule }) =>
      schedule === queue ? { host, pid } : [],
    );
    const running = schedulers.length > 0 && (await timetable.queue.getActiveCount()) > 0;
    schedules.push({ name, store, ...schedule, next: new Date(next).toISOString(), running, schedulers });
  }
  return schedules.sort((a, b) => a.next.localeCompare(b.next));
}

export function readStatus(request: LinkRequest): Promise<ClusterStatus> {
  return Link.with(request, { onlyLooks: true }, async (link) => {
    const queues = await findQueues(link);
    return {
      redis: link.label,
      workers: await readMembers(link, "worker"),
      searches: await readMembers(link, "search"),
      queue: await countBatches(link, queues),
      schedules: await readSchedules(link, queues),
      failures: await readFailures(link),
    };
  });
}
