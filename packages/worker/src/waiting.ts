import { setTimeout as sleep } from "node:timers/promises";

/** Ends early, and without an error, once `signal` aborts. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => {});
}

/** Waits for `work`, but no longer than until `signal` aborts. A command to a Redis that is down never ends. */
export async function unlessAborted(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  signal.addEventListener("abort", stop);
  if (signal.aborted) stop();
  try {
    await Promise.race([work, stopped]);
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

export function whenAborted(signal: AbortSignal): Promise<void> {
  return unlessAborted(new Promise(() => {}), signal);
}

/** Whether `work` ended in time. Its error is passed on. */
export async function endsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  const ended = new AbortController();
  try {
    return await Promise.race([work.then(() => true), pause(milliseconds, ended.signal).then(() => false)]);
  } finally {
    ended.abort();
  }
}
