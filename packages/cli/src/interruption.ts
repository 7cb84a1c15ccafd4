import { constants } from "node:os";

/** Slurm can send SIGUSR1 ahead of the time limit. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGUSR1"] as const;

/** npm, `timeout` and terminals can deliver one signal twice, so those that come this close count as one. */
const ECHO_MILLISECONDS = 150;

/** Node opens its debugger on SIGUSR1. Once a listener has come and gone, the signal ends the process instead. */
export function keepDebuggerShut(): void {
  const listener = (): void => {};
  process.on("SIGUSR1", listener).off("SIGUSR1", listener);
}

/** Runs `work` with a signal that Ctrl-C, SIGTERM or SIGUSR1 aborts. A second one ends the process at once. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const stopListening = (): void => {
    clearTimeout(timer);
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  // The abort waits for the echo, as what follows may keep the event loop busy. Without a listener, the
  // next signal ends even a busy process.
  const interrupt = (name: NodeJS.Signals): void => {
    timer ??= setTimeout(() => {
      stopListening();
      controller.abort(name);
    }, ECHO_MILLISECONDS);
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
  }
}

/** The shell's convention for a process that a signal stopped: 130 after Ctrl-C. */
export function exitCodeAfter(signal: AbortSignal): number {
  return 128 + constants.signals[signal.reason as NodeJS.Signals];
}
