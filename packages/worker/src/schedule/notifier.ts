import { type ChildProcess, spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { InputError, messageOf, quote } from "@mleb/core";
import { endsWithin, unlessAborted } from "../waiting.ts";

const TIME_LIMIT_SECONDS = 30;
/** What is left of that limit once the scheduler is told to stop. */
const STOP_MILLISECONDS = 3000;
const HAS_GROUPS = process.platform !== "win32";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Now, while someone is watching, rather than on the night of a discovery. */
function checkProgram(program: string): void {
  const folders = basename(program) === program ? (process.env.PATH ?? "").split(delimiter) : [""];
  const endings = HAS_GROUPS ? [""] : ["", ".exe"];
  if (folders.some((folder) => endings.some((ending) => isProgram(join(folder, program) + ending)))) return;
  const advice = /\s/.test(program)
    ? "It is run without a shell or arguments, so put the command in a script"
    : "Name one on the PATH, or an executable file by its path, such as ./notify.sh";
  throw new InputError(`--notify: ${quote(program)} is not a program that can be run. ${advice}`);
}

/** With all that it has started, such as the command on which a script hangs. */
function kill(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has just ended, or has become another user's.
    child.unref();
  }
}

/** Runs the user's program beside the schedule, which never waits for it and outlives whatever it does. */
export class Notifier {
  private readonly running = new Map<ChildProcess, Promise<void>>();

  constructor(
    private readonly program: string,
    private readonly onNotice: (message: string) => void,
    private readonly seconds: number = TIME_LIMIT_SECONDS,
  ) {
    checkProgram(program);
  }

  send(record: object): void {
    try {
      // Its output goes to standard error, as standard output is for the runs.
      const child = spawn(this.program, [], { stdio: ["pipe", 2, 2], detached: HAS_GROUPS });
      this.running.set(child, this.watch(child));
      child.stdin?.on("error", () => {}).end(`${JSON.stringify(record)}\n`);
    } catch (error) {
      this.report(`could not be started: ${messageOf(error)}`);
    }
  }

  /** Lets the programs that are running end, but only briefly once `signal` aborts. */
  async finish(signal: AbortSignal): Promise<void> {
    const ended = Promise.all(this.running.values());
    await unlessAborted(ended, signal);
    if (await endsWithin(STOP_MILLISECONDS, ended)) return;
    for (const child of this.running.keys()) kill(child);
    await ended;
  }

  private async watch(child: ChildProcess): Promise<void> {
    const ended = new Promise<string | null>((resolve) => {
      child.on("error", (error) => resolve(`could not be started: ${error.message}`));
      child.on("exit", (code, signal) =>
        resolve(code === 0 ? null : code === null ? `was ended by ${signal}` : `exited with ${code}`),
      );
    });
    const inTime = await endsWithin(1000 * this.seconds, ended);
    if (!inTime) kill(child);
    child.stdin?.destroy();
    const flaw = inTime ? await ended : `did not end within ${this.seconds} s, and was killed`;
    if (flaw !== null) this.report(flaw);
    this.running.delete(child);
  }

  private report(flaw: string): void {
    this.onNotice(`Warning: the --notify program ${quote(this.program)} ${flaw}.`);
  }
}
