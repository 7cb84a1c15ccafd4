import { InputError, parseRational, Q, quote } from "@mleb/core";

const DAY = 86_400_000;
const LONGEST = 366 * DAY;

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
];

/** The milliseconds of "10m", "1.5 hours" or "1h 30m". */
export function parseDuration(typed: string): number {
  const text = typed.trim().toLowerCase();
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?) ?([a-z]+) ?/gy)];
  const sizes = parts.map(([, count, name]) => {
    const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1];
    return unit === undefined ? Number.NaN : Math.round(Q.toNumber(parseRational(count)) * unit);
  });
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (text === "" || Number.isNaN(total) || parts.map(([part]) => part).join("") !== text)
    throw new InputError(`${quote(typed)} is not an interval with a unit, such as 30s, 10m, 2h or 1d`);
  if (total < 1 || total > LONGEST) throw new InputError("an interval is from 1ms to 366d");
  return total;
}
