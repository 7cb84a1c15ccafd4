import { accessSync, constants, mkdirSync } from "node:fs";
import { InputError, quote } from "@mleb/core";
import { causeOf } from "@mleb/discovery";
import { Link, type LinkRequest } from "../redis/link.ts";
import { asMember, describeProcess, readMembers } from "../registry/members.ts";
import { storePath } from "../store-path.ts";
import { type ScheduleRequest, Scheduler, type ScheduleTotals } from "./scheduler.ts";
import { queueOfSchedule, type Subject, Timetable } from "./timetable.ts";
import { describeSchedule, scheduleOf } from "./timing.ts";

type Target = Pick<ScheduleRequest, "config" | "out">;

function subjectOf({ config, out }: Target): Subject {
  return { name: config.name, store: storePath(out) };
}

/** Now, while someone is watching, rather than at the first tick. */
function checkWritable(out: string): void {
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot write in ${out}: ${causeOf(error)}`);
  }
}

/** Extends a search at each tick of the config's schedule. The schedule stays in Redis when this ends. */
export async function runSchedule(request: ScheduleRequest): Promise<ScheduleTotals> {
  const [schedule, subject] = [scheduleOf(request.config), subjectOf(request)];
  const queue = queueOfSchedule(subject);
  return Link.with(request, async (link) => {
    checkWritable(request.out);
    const timetable = new Timetable(link, queue);
    await timetable.enter(subject, schedule);
    link.notice(`Scheduled ${quote(subject.name)} ${describeSchedule(schedule)}, into ${subject.store}.`);
    for (const other of await readMembers(link, "scheduler")) {
      if (other.schedule === queue)
        link.notice(
          `${describeProcess(other)} was serving this schedule just now. Each run goes to one scheduler.`,
        );
    }
    const scheduler = new Scheduler(link, timetable, { ...subject, schedule }, request);
    return asMember(
      link,
      { role: "scheduler", details: () => ({ schedule: queue }), onBeat: () => scheduler.check() },
      () => scheduler.serve(),
    );
  });
}

/** Whether there was one. A scheduler that serves it stops. */
export function removeSchedule(request: LinkRequest & Target): Promise<boolean> {
  return Link.with(request, (link) => new Timetable(link, queueOfSchedule(subjectOf(request))).remove());
}
