import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** npm and terminals can deliver one Ctrl-C twice. */
const ECHO_MILLISECONDS = 500;

/** Runs `work` with a signal that Ctrl-C or SIGTERM aborts. A second one ends the process at once. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (name: NodeJS.Signals): void => {
    if (firstAt > 0 && Date.now() - firstAt > ECHO_MILLISECONDS) process.exit(128 + constants.signals[name]);
    firstAt ||= Date.now();
    controller.abort(name);
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}

/** The shell's convention for a process that a signal stopped: 130 after Ctrl-C. */
export function exitCodeAfter(signal: AbortSignal): number {
  return 128 + constants.signals[signal.reason as NodeJS.Signals];
}
