import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect } from "vitest";
import { until } from "../../../test/support/cli.ts";
import { hasRedis, SEARCH, said, test, withPace } from "./support/cluster.ts";

describe.skipIf(!hasRedis).concurrent("a worker in an allocation", () => {
  test("waits for Redis, stays while a search is on, and leaves with the work", async ({ cluster }) => {
    await cluster.server.stop();
    const worker = cluster.start(
      ["worker", "--threads", "1", "--wait", "10m", "--idle-exit", "1s", "--json"],
      withPace(0),
    );
    await said(worker, /Waiting for Redis at \S+: the connection was refused/);
    worker.child.kill("SIGSTOP");
    await cluster.server.start();
    const search = cluster.search({ ...SEARCH, samples: 200_000 });
    await until(async () => (await cluster.jobs()).length === 32);
    const queue = (await cluster.jobs())[0].replace(/[^:]+$/, "");
    // The search is still listed, but adds no job to the 32 of its window.
    search.child.kill("SIGSTOP");
    const [member] = await cluster.redis.keys("mleb:members:search:*");
    await Promise.all([cluster.redis.persist(member), cluster.redis.persist("mleb:members:search")]);
    worker.child.kill("SIGCONT");
    await until(async () => (await cluster.redis.zcard(`${queue}completed`)) === 32);
    await sleep(2000);
    expect(worker.child.exitCode).toBeNull();
    search.child.kill("SIGCONT");
    await cluster.expectLocalResult(search);
    const { status, stdout, stderr } = await worker.exited;
    expect([status, JSON.parse(stdout)]).toEqual([0, { batches: 40, failures: 0 }]);
    expect(stderr).toContain("There is no work");
  });

  test("leaves when Redis has gone for good", async ({ cluster }) => {
    const worker = cluster.start(["worker", "--idle-exit", "1s"]);
    await said(worker, /Worker ready/);
    await cluster.server.stop();
    expect(await worker.exited).toMatchObject({ status: 0, stdout: "Stopped after 0 batches.\n" });
  });

  test("gives up waiting when the time is over, or on a signal", async ({ cluster }) => {
    await cluster.server.stop();
    const [brief, patient] = ["600ms", "300d"].map((wait) => cluster.start(["worker", "--wait", wait]));
    expect(await brief.exited).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Waiting for Redis.*\nmleb: cannot connect.*refused.*\n$/),
    });
    await said(patient, /Waiting for Redis/);
    patient.child.kill("SIGTERM");
    expect((await patient.exited).status).toBe(0);
  });
});
