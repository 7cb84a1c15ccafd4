// How a lock shows another machine that its writer lives. The two clocks and the disk's may all differ, so no
// time is compared with another: the file keeps changing, and the other machine watches it.
import { closeSync, existsSync, fstatSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";

const BEAT_MILLISECONDS = 1000;
export const SILENCE_SECONDS = 30;
/** A living writer has beaten by then, so the user hears only of a wait that is likely to last. */
const SECONDS_BEFORE_NOTICE = 3;

/** "r+" never makes the file, so a lock that was removed stays removed. */
const BEATING_THREAD = `
  const { writeFileSync } = require("node:fs");
  const { workerData } = require("node:worker_threads");
  let beats = 0;
  setInterval(() => {
    try {
      writeFileSync(workerData, String(++beats), { flag: "r+" });
    } catch {}
  }, ${BEAT_MILLISECONDS});`;

/** For a process that may start no more threads. */
function beatOnThisThread(path: string): NodeJS.Timeout {
  let beats = 0;
  return setInterval(() => {
    try {
      writeFileSync(path, String(++beats), { flag: "r+" });
    } catch {
      // The writer finds out for itself that the lock or the disk has gone.
    }
  }, BEAT_MILLISECONDS).unref();
}

/**
 * Returns the function that stops it. A thread does the beating, as reading a large journal or writing its
 * atlas keeps the main one busy for longer than a lock may be silent.
 */
export function startBeating(path: string): () => void {
  let timer: NodeJS.Timeout | undefined;
  let thread: Worker | undefined;
  const fallBack = (): void => {
    timer = beatOnThisThread(path);
  };
  try {
    // Left to itself, a thread reserves address space that `ulimit -v` counts.
    const resourceLimits = { codeRangeSizeMb: 4, maxYoungGenerationSizeMb: 2 };
    thread = new Worker(BEATING_THREAD, { eval: true, workerData: path, execArgv: [], resourceLimits });
    thread.on("error", fallBack).unref();
  } catch {
    fallBack();
  }
  return () => {
    clearInterval(timer);
    void thread?.terminate();
  };
}

/** Opening the file makes NFS ask the server, where `stat` may answer from a cache. mleb 1.0.0 changes only the time. */
function stateOf(path: string): string | null {
  try {
    const file = openSync(path, "r");
    try {
      return `${fstatSync(file).mtimeMs} ${readFileSync(file, "utf8")}`;
    } finally {
      closeSync(file);
    }
  } catch {
    // Another user's lock may be closed to this one, which can still see when it changes.
    return existsSync(path) ? `${statSync(path, { throwIfNoEntry: false })?.mtimeMs}` : null;
  }
}

/** The index of a file that changes, or −1 once all have gone or been silent for too long. */
export async function firstToBeat(paths: readonly string[], onLongWait: () => void): Promise<number> {
  const before = paths.map(stateOf);
  for (let seconds = 0; seconds < SILENCE_SECONDS && paths.some((path) => existsSync(path)); seconds++) {
    if (seconds === SECONDS_BEFORE_NOTICE) onLongWait();
    await sleep(1000);
    const index = paths.map(stateOf).findIndex((state, i) => state !== null && state !== before[i]);
    if (index >= 0) return index;
  }
  return -1;
}
