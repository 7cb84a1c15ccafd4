// The last few things that went wrong, for `mleb status`. They outlive the jobs that they are about.
import * as z from "zod/mini";
import { PREFIX } from "../redis/keys.ts";
import type { Link } from "../redis/link.ts";
import { type Process, THIS_PROCESS } from "./members.ts";
import { readRecords } from "./read-records.ts";

const KEY = `${PREFIX}:failures`;
const FAILURES_KEPT = 20;
const SECONDS_KEPT = 30 * 86_400;
const MAX_REASON_LENGTH = 1000;

/** The process is the one that noticed it. */
export interface Failure extends Process {
  readonly at: string;
  readonly what: string;
  readonly reason: string;
}

const schema: z.ZodMiniType<Failure> = z.object({
  at: z.iso.datetime(),
  host: z.string(),
  pid: z.int(),
  what: z.string(),
  reason: z.string(),
});

/** Nothing waits for it, as Redis may be what failed. */
export function recordFailure({ redis, warn }: Link, what: string, reason: string): void {
  const at = new Date().toISOString();
  const failure: Failure = { at, ...THIS_PROCESS, what, reason: reason.slice(0, MAX_REASON_LENGTH) };
  Promise.all([
    redis.lpush(KEY, JSON.stringify(failure)),
    redis.ltrim(KEY, 0, FAILURES_KEPT - 1),
    redis.expire(KEY, SECONDS_KEPT),
  ]).catch(warn);
}

/** The latest first. */
export async function readFailures({ redis }: Link): Promise<Failure[]> {
  return readRecords(schema, await redis.lrange(KEY, 0, -1));
}
