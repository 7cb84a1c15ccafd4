import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { scratch, until } from "../../../test/support/cli.ts";
import { Notifier } from "../src/schedule/notifier.ts";
import { type Cluster, expectOneMessage, hasRedis, said, test, writeConfig } from "./support/cluster.ts";

const ONE_POINT = {
  name: "one",
  regions: [{ points: [[15, 13, 12, 11, 10, 14]] }],
  schedule: { every: "100ms" },
};

/** Its name would not get through a shell. */
function script(body: string) {
  const file = join(scratch(), "tell me; $(exit 1).sh");
  writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return file;
}

const schedule = (cluster: Cluster, program: string, flags: string[], out = scratch()) =>
  cluster.start(["schedule", writeConfig(ONE_POINT), "--out", out, "--json", "--notify", program, ...flags]);

describe.skipIf(!hasRedis).concurrent("schedule --notify", () => {
  test("tells of new families alone, and outlives a program that fails", async ({ cluster }) => {
    const program = script('cat >> "$0.log"; echo chatter; exit 3');
    const [{ status, stdout, stderr }] = await Promise.all([
      schedule(cluster, program, ["--runs", "3"]).exited,
      cluster.worker(),
    ]);
    const runs = stdout.trimEnd().split("\n");
    expect([status, runs.map((run) => JSON.parse(run).found.length)]).toEqual([0, [1, 0, 0]]);
    expect(readFileSync(`${program}.log`, "utf8")).toBe(`${runs[0]}\n`);
    expect(stderr).toMatch(/chatter.*the --notify program .* exited with 3/s);
  });

  test("tells of a run that fails", async ({ cluster }) => {
    const [program, out] = [script('cat > "$0.log"'), scratch()];
    mkdirSync(join(out, "summary.json"));
    const [{ status }] = await Promise.all([
      schedule(cluster, program, ["--runs", "1"], out).exited,
      cluster.worker(),
    ]);
    expect(status).toBe(1);
    expect(JSON.parse(readFileSync(`${program}.log`, "utf8"))).toMatchObject({
      name: "one",
      out,
      complete: false,
      found: [],
      error: expect.stringContaining("summary.json"),
    });
  });

  test("goes on beside a program that hangs, and ends it when stopped", async ({ cluster }) => {
    const scheduler = schedule(cluster, script("sleep 1000"), []);
    await cluster.worker();
    await until(() => scheduler.output.stdout.split("\n").length > 3);
    scheduler.child.kill("SIGTERM");
    await said(scheduler, /was ended by SIGKILL/);
    // `sleep` has the scheduler's standard error, which therefore closes only once it is gone too.
    expect((await scheduler.exited).status).toBe(0);
  });

  test("refuses what cannot be run", async ({ cluster }) => {
    expectOneMessage(
      await schedule(cluster, "mail -s news me", []).exited,
      2,
      /without a shell or arguments/,
    );
    expect(() => new Notifier(scratch(), () => {})).toThrow(/not a program/);
    expect(await cluster.redis.dbsize()).toBe(0);
  });
});

test("a program is killed at its time limit, though it has read none of a long record", async () => {
  const [program, notices] = [script('sleep 1000; touch "$0.log"'), [] as string[]];
  const notifier = new Notifier(program, (notice) => notices.push(notice), 0.2);
  notifier.send({ found: "x".repeat(1e6) });
  await notifier.finish(new AbortController().signal);
  expect(notices).toEqual([expect.stringContaining("did not end within 0.2 s, and was killed")]);
  expect(existsSync(`${program}.log`)).toBe(false);
});
