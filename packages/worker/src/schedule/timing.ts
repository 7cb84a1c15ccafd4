import { InputError, messageOf, quote } from "@mleb/core";
import type { Config, Schedule } from "@mleb/discovery";
import { defaultRepeatStrategy, type RepeatOptions } from "bullmq";

const UNITS = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["m", 60_000],
  ["s", 1000],
] as const;

export function repeatOptionsOf(schedule: Schedule): RepeatOptions {
  return "every" in schedule ? { every: schedule.every } : { pattern: schedule.cron, tz: schedule.timezone };
}

export function describeSchedule(schedule: Schedule): string {
  if ("cron" in schedule) return `at "${schedule.cron}" (${schedule.timezone})`;
  const [unit, size] = UNITS.find(([, length]) => schedule.every % length === 0) ?? ["ms", 1];
  return `every ${schedule.every / size}${unit}`;
}

/** In UTC, to the second. */
export function formatTime(time: string | number): string {
  return new Date(time).toISOString().replace(/\.\d+/, "");
}

function flawOf(schedule: Schedule): string | null {
  if ("every" in schedule) return null;
  try {
    const next = defaultRepeatStrategy(Date.now(), repeatOptionsOf(schedule));
    return next === undefined ? `the cron pattern ${quote(schedule.cron)} matches no date` : null;
  } catch (error) {
    return `${quote(schedule.cron)} is not a cron pattern: ${messageOf(error)}`;
  }
}

/** The config's schedule, checked by the parser that will read it. */
export function scheduleOf({ file, schedule }: Config): Schedule {
  if (schedule === null) {
    throw new InputError(
      `${file}: there is no "schedule"; add one, such as schedule: { cron: "0 2 * * *", timezone: UTC } or schedule: { every: 10m }`,
    );
  }
  const flaw = flawOf(schedule);
  if (flaw !== null) throw new InputError(`${schedule.place}: ${flaw}`);
  return schedule;
}
