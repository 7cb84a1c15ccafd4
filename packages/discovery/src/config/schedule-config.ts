import { parseRational, Q, quote } from "@mleb/core";
import type { Field } from "../yaml/field.ts";

/** `every` is in milliseconds. */
export type Schedule = { readonly cron: string; readonly timezone: string } | { readonly every: number };

const DAY = 86_400_000;
const MAX_INTERVAL = 366 * DAY;

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
];

/** "10m", "1.5 hours" or "1h 30m". */
function readInterval(field: Field): number {
  const text = field.name().toLowerCase();
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?) ?([a-z]+) ?/gy)];
  const sizes = parts.map(([, count, name]) => {
    const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1];
    return unit === undefined ? Number.NaN : Math.round(Q.toNumber(parseRational(count)) * unit);
  });
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (Number.isNaN(total) || parts.map(([part]) => part).join("") !== text) {
    throw field.fault(`${quote(field.text())} is not an interval with a unit, such as 30s, 10m, 2h or 1d`);
  }
  if (total < 1 || total > MAX_INTERVAL) throw field.fault("an interval is from 1ms to 366d");
  return total;
}

function readTimezone(field: Field): string {
  const timeZone = field.name();
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw field.fault(`${quote(timeZone)} is not a time zone such as UTC or Europe/Madrid`);
  }
}

function readCron(field: Field): string {
  const parts = field.name().split(/\s+/);
  if (parts.length === 5 || parts.length === 6 || /^@\w+$/.test(field.text())) return parts.join(" ");
  throw field.fault('a cron pattern has five fields, or six with seconds first, such as "0 2 * * *"');
}

export function readSchedule(field: Field): Schedule {
  const { cron, timezone, every } = field.map([], ["cron", "timezone", "every"]);
  if (cron && !every) return { cron: readCron(cron), timezone: timezone ? readTimezone(timezone) : "UTC" };
  if (cron || !every) throw field.fault('a schedule has either "cron" or "every"');
  if (timezone) throw timezone.fault('only "cron" has a time zone');
  return { every: readInterval(every) };
}
