// Who is connected. All versions of mleb must read these records, to say why they cannot work together.
import { randomBytes, randomUUID } from "node:crypto";
import { hostname } from "node:os";
import * as z from "zod/mini";
import { PREFIX } from "../redis/keys.ts";
import type { Link } from "../redis/link.ts";
import { endsWithin, pause } from "../waiting.ts";
import { readRecords } from "./read-records.ts";

const HEARTBEAT_MILLISECONDS = 2000;
/** A process that is silent for this long is no longer listed. */
const SILENCE_MILLISECONDS = 8000;
const REPLY_MILLISECONDS = 1000;

/** What decides who can compute whose batches. `words` is null for a search that proves nothing. */
export interface Build {
  readonly version: string;
  readonly protocol: number;
  readonly words: string | null;
}

export interface Process {
  readonly host: string;
  readonly pid: number;
}

interface Details {
  /** `id` is the name under which it takes jobs. */
  worker: Build & { readonly id?: string; readonly threads: number; readonly batches: number };
  search: Build & { readonly name: string; readonly store: string };
  scheduler: { readonly schedule: string; readonly storeId?: string };
}

type Role = keyof Details;
export type Member<R extends Role> = Process & { readonly since: string } & Details[R];

const member = { host: z.string(), pid: z.int(), since: z.iso.datetime() };
const build = { version: z.string(), protocol: z.int(), words: z.nullable(z.string()) };
const SCHEMAS: { [R in Role]: z.ZodMiniType<Member<R>> } = {
  worker: z.object({
    ...member,
    ...build,
    id: z.optional(z.string()),
    threads: z.int().check(z.positive()),
    batches: z.int(),
  }),
  search: z.object({ ...member, ...build, name: z.string(), store: z.string() }),
  scheduler: z.object({ ...member, schedule: z.string(), storeId: z.optional(z.string()) }),
};

export const THIS_PROCESS: Process = { host: hostname(), pid: process.pid };

export function describeProcess({ host, pid }: Process): string {
  return `${host} (pid ${pid})`;
}

/** Containers can share a host name and a pid. */
export function newWorkerId(): string {
  return `${randomBytes(4).toString("hex")}@${THIS_PROCESS.host}/${THIS_PROCESS.pid}`;
}

export function describeWorkerId(id: string): string {
  return id.replace(/^[0-9a-f]{8}@/, "") || "a worker";
}

export function describeBuild({ version, protocol, words }: Build): string {
  return `mleb ${version} (protocol ${protocol}${words === null ? "" : `, word list ${words}`})`;
}

const indexOf = (role: Role): string => `${PREFIX}:members:${role}`;

/** The oldest first. */
export async function readMembers<R extends Role>({ redis }: Link, role: R): Promise<Member<R>[]> {
  const keys = await redis.smembers(indexOf(role));
  const texts = keys.length === 0 ? [] : await redis.mget(keys);
  const lapsed = keys.filter((_, i) => texts[i] === null);
  // A replica, or a user who may only read, leaves that to others.
  if (lapsed.length > 0) await redis.srem(indexOf(role), lapsed).catch(() => {});
  return readRecords<Member<R>>(SCHEMAS[role], texts).sort((a, b) => a.since.localeCompare(b.since));
}

export interface Membership<R extends Role> {
  readonly role: R;
  readonly details: () => Details[R];
  /** What else to do with each heartbeat. */
  readonly onBeat?: () => Promise<void>;
}

/** Lists this process for as long as `work` takes. Each heartbeat writes the whole record, so a flush is mended. */
export async function asMember<R extends Role, T>(
  link: Link,
  { role, details, onBeat }: Membership<R>,
  work: () => Promise<T>,
): Promise<T> {
  const { redis } = link;
  const [key, since] = [`${indexOf(role)}:${randomUUID()}`, new Date().toISOString()];
  const left = new AbortController();
  const announce = (): Promise<unknown> =>
    Promise.all([
      redis.set(key, JSON.stringify({ ...THIS_PROCESS, since, ...details() }), "PX", SILENCE_MILLISECONDS),
      redis.sadd(indexOf(role), key),
      redis.pexpire(indexOf(role), SILENCE_MILLISECONDS),
    ]);
  const keepBeating = async (): Promise<void> => {
    while (!left.signal.aborted) {
      await onBeat?.().catch(link.warn);
      await pause(HEARTBEAT_MILLISECONDS, left.signal);
      if (!left.signal.aborted) await announce().catch(link.warn);
    }
  };
  // A Redis that is out must not keep `work` from hearing a signal.
  await endsWithin(REPLY_MILLISECONDS, announce());
  void keepBeating();
  try {
    return await work();
  } finally {
    left.abort();
    const farewell = Promise.all([redis.del(key), redis.srem(indexOf(role), key)]);
    await endsWithin(REPLY_MILLISECONDS, farewell.catch(link.warn));
  }
}
