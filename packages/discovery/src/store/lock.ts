// One writer per store. Each contender makes an empty file named after itself and then looks for
// others, so two can never both win, and a dead process's file can be removed without a race.
import { randomBytes, randomInt } from "node:crypto";
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digest, RunError } from "@mleb/core";
import { causeOf, codeOf } from "../files/file-error.ts";

/** lock.<machine>.<pid>.<start time>.<nonce> */
const LOCK_FILE = /^lock\.([0-9a-f]{16})\.(\d+)\.(\d+)\.[0-9a-f]{8}$/;

const HEARTBEAT_MILLISECONDS = 1000;
/** A writer on another machine that is silent for this long counts as dead. */
const SILENCE_MILLISECONDS = 30_000;
const ATTEMPTS = 4;

/** The store has another writer. */
export class StoreBusyError extends RunError {}

function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}

/** Containers can share a host name and still not see each other's processes. */
const MACHINE = digest(`${hostname()} ${orNull(() => readlinkSync("/proc/self/ns/pid"))}`);

/** From Linux's /proc, which tells a process from a later one with the same id; null elsewhere. */
function statusOf(pid: number): { isZombie: boolean; startTime: string } | null {
  const fields = orNull(() => readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)?.split(" "));
  return fields ? { isZombie: fields[0] === "Z", startTime: fields[19] } : null;
}

function isRunning(pid: number, startTime: string): boolean {
  const status = statusOf(pid);
  if (status !== null) return !status.isZombie && status.startTime === startTime;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Watches a file until it is touched or has been silent too long, by the clock of the disk it shares with `own`. */
async function hasHeartbeat(path: string, own: string): Promise<boolean> {
  const touchedAt = (file: string): number | null => orNull(() => statSync(file).mtimeMs);
  const before = touchedAt(path);
  if (before === null) return false;
  const silence = Math.max(0, (touchedAt(own) ?? before) - before);
  for (let waited = silence; waited < SILENCE_MILLISECONDS; waited += HEARTBEAT_MILLISECONDS) {
    await sleep(HEARTBEAT_MILLISECONDS);
    if (touchedAt(path) !== before) return existsSync(path);
  }
  return false;
}

/** Removes the files of the dead, and describes a living rival if there is one. */
async function findRival(dir: string, own: string): Promise<string | null> {
  for (const name of readdirSync(dir)) {
    const [, machine, pid, startTime] = LOCK_FILE.exec(name) ?? [];
    const path = join(dir, name);
    if (machine === undefined || path === own) continue;
    const isHere = machine === MACHINE;
    if (isHere ? isRunning(Number(pid), startTime) : await hasHeartbeat(path, own)) {
      return `process ${pid}${isHere ? "" : " on another machine or in a container"}`;
    }
    rmSync(path, { force: true });
  }
  return null;
}

export class StoreLock {
  private readonly heartbeat: NodeJS.Timeout;

  private constructor(private readonly path: string) {
    const touch = (): unknown => orNull(() => utimesSync(path, new Date(), new Date()));
    this.heartbeat = setInterval(touch, HEARTBEAT_MILLISECONDS).unref();
  }

  static async acquire(dir: string): Promise<StoreLock> {
    const startTime = statusOf(process.pid)?.startTime ?? 0;
    const own = join(dir, `lock.${MACHINE}.${process.pid}.${startTime}.${randomBytes(4).toString("hex")}`);
    for (let attempt = 1; ; attempt++) {
      try {
        writeFileSync(own, "");
      } catch (error) {
        throw new RunError(`cannot write in ${dir}: ${causeOf(error)}`);
      }
      const rival = await findRival(dir, own);
      if (rival === null) return new StoreLock(own);
      rmSync(own, { force: true });
      if (attempt === ATTEMPTS)
        throw new StoreBusyError(
          `${dir} is locked: it is in use by another mleb (${rival}). Wait for it, or choose another --out`,
        );
      // Two that start together see each other and both step back.
      await sleep(randomInt(10, 100));
    }
  }

  /** A writer that was frozen for long may have been taken for dead. */
  check(): void {
    if (!existsSync(this.path))
      throw new RunError(`the lock ${this.path} was removed, so this run stops writing`);
  }

  release(): void {
    clearInterval(this.heartbeat);
    rmSync(this.path, { force: true });
  }
}
