// What a server must be and allow. Each check throws a RunError that completes "cannot connect to Redis: ".
import { randomUUID } from "node:crypto";
import { messageOf, RunError } from "@mleb/core";
import type { Redis } from "ioredis";
import { NO_CLUSTER, NO_SENTINEL } from "./address.ts";
import { isPassingRefusal, NOT_REDIS } from "./explain.ts";
import { PREFIX } from "./keys.ts";

const OLDEST_REDIS = "6.2";
const WITHHELD = /^NOPERM|unknown command/;

/** What mleb and BullMQ's scripts call, by the least number of arguments, which Redis checks before the ACL. */
const COMMANDS_BY_ARITY: Readonly<Record<number, string>> = {
  1: "exists get hgetall incr llen mget rpop scard smembers zcard zpopmin",
  2: "bzpopmin eval evalsha expire hexists hget hmget lindex lpush pexpire rpoplpush rpush sadd srem zrem zscore",
  3: "hincrby hmset hset lrange lrem ltrim xtrim zadd zrange zrangebyscore zrevrangebyscore",
  4: "xadd",
};

interface ServerFacts {
  readonly version?: string;
  readonly mode?: string;
  readonly policy?: string;
}

/** HELLO tells less than INFO, but no ACL can withhold it. */
async function readFacts(redis: Redis): Promise<ServerFacts> {
  try {
    const info = `${await redis.info()}`;
    const field = (name: string): string | undefined =>
      new RegExp(`^${name}:([\\w.-]+)`, "m").exec(info)?.[1];
    return {
      version: field("redis_version"),
      mode: field("(?:redis|server)_mode"),
      policy: field("maxmemory_policy"),
    };
  } catch (error) {
    if (!WITHHELD.test(messageOf(error))) throw error;
    const pairs = [await redis.call("hello")].flat().map(String);
    const field = (name: string): string | undefined => pairs.find((_, i) => pairs[i - 1] === name);
    return { version: field("version"), mode: field("mode") };
  }
}

/** Returns a warning, if there is one. */
export async function checkServer(redis: Redis): Promise<string | null> {
  const { version, mode, policy = "noeviction" } = await readFacts(redis);
  if (version === undefined) throw new RunError(NOT_REDIS);
  if (mode === "sentinel") throw new RunError(`it is a sentinel, and ${NO_SENTINEL}`);
  if (mode === "cluster") throw new RunError(`it is a node of a cluster, and ${NO_CLUSTER}`);
  if (version.localeCompare(OLDEST_REDIS, "en", { numeric: true }) < 0)
    throw new RunError(`it has version ${version}, and mleb needs ${OLDEST_REDIS} or later`);
  if (policy === "noeviction") return null;
  return `Warning: Redis may drop jobs, as its maxmemory-policy is ${policy}. Set it to noeviction.`;
}

/** Tries each command on a key of its own. Most fail on its type or their arguments, which shows them allowed. */
export async function checkPermissions(redis: Redis): Promise<void> {
  const key = `${PREFIX}:check:${randomUUID()}`;
  const tries = Object.entries(COMMANDS_BY_ARITY).flatMap(([arity, names]) =>
    names.split(" ").map((name) => [name, ...Array<string>(Number(arity)).fill(key)]),
  );
  const calls = [["set", key, "", "EX", "60"], ...tries, ["del", key]];
  const replies = await Promise.allSettled(calls.map(([name, ...args]) => redis.call(name, args)));
  const errors = replies.map((reply) => (reply.status === "rejected" ? reply.reason : null));
  const refusal = errors.find(isPassingRefusal);
  if (refusal) throw refusal;
  if (errors.some((error) => /^NOPERM.* access .*\bkeys?\b/.test(messageOf(error))))
    throw new RunError(`its ACL does not let this user at the keys ${PREFIX}:*`);
  const withheld = calls.filter((_, i) => WITHHELD.test(messageOf(errors[i]))).map(([name]) => name);
  if (withheld.length > 0)
    throw new RunError(
      `it does not let this user run ${withheld.join(", ").toUpperCase()}, which mleb needs`,
    );
}
