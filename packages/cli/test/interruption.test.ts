import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../../test/support/cli.ts";

/** The work interrupts itself, and then keeps the event loop busy, as writing a large atlas does. */
function interrupted(before, whileBusy) {
  const script = `
    import { once } from "node:events";
    import { setTimeout as sleep } from "node:timers/promises";
    import { untilInterrupted } from "./packages/cli/src/interruption.ts";
    const ctrlC = () => process.kill(process.pid, "SIGINT");
    await untilInterrupted(async (signal) => {
      const alive = setInterval(() => {}, 1000);
      ${before};
      await once(signal, "abort");
      ${whileBusy};
      for (const end = Date.now() + 700; Date.now() < end; );
      await sleep(50);
      clearInterval(alive);
      console.log("saved");
    });`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
}

test("one Ctrl-C that is delivered twice lets the work finish", () => {
  expect(interrupted("ctrlC(); ctrlC()", "")).toMatchObject({ status: 0, stdout: "saved\n" });
});

test("a second Ctrl-C ends even a busy process", () => {
  expect(interrupted("ctrlC()", "ctrlC()")).toMatchObject({ signal: "SIGINT", stdout: "" });
});

test("SIGUSR1 ends a command that has nothing to save, and opens no debugger", () => {
  const script = `
    import { keepDebuggerShut } from "./packages/cli/src/interruption.ts";
    keepDebuggerShut();
    process.kill(process.pid, "SIGUSR1");
    setTimeout(() => {}, 5000);`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  const ended = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(ended).toMatchObject({ signal: "SIGUSR1", stderr: "" });
});
