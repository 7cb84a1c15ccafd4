import { describe, expect } from "vitest";
import { until } from "../../../test/support/cli.ts";
import { type Cluster, hasRedis, journaledBatches, SEARCH, said, test } from "./support/cluster.ts";

/** One batch that takes a second or more, so that a worker can be caught with it. */
const SLOW = { samples: 200, orbit: { maxClasses: 1000, prove: 20_000 }, regions: SEARCH.regions };

async function inMidRun(cluster: Cluster) {
  const worker = await cluster.worker();
  const search = cluster.search();
  await until(() => journaledBatches(search.out) > 0);
  return { worker, search };
}

describe.skipIf(!hasRedis)("a search loses nothing", () => {
  // These three spend their time waiting for locks to lapse.
  test.concurrent("when the same batch is hit by two SIGKILLs; each takeover comes within 20 seconds", async ({
    cluster,
  }) => {
    let worker = await cluster.worker();
    const search = cluster.search(SLOW);
    const job = await cluster.freezeInMidBatch(worker);
    for (const hit of [1, 2]) {
      worker.child.kill("SIGKILL");
      const killedAt = Date.now();
      worker = await cluster.worker();
      expect(await cluster.freezeInMidBatch(worker)).toBe(job);
      const [takenAt, losses] = await cluster.redis.hmget(job, "processedOn", "stc");
      expect(Number(losses)).toBe(hit);
      expect(Number(takenAt) - killedAt).toBeLessThan(20_000);
    }
    worker.child.kill("SIGCONT");
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).not.toContain("failed");
  });

  test.concurrent("when one of two workers is killed in mid-batch", async ({ cluster }) => {
    const [victim] = await Promise.all([cluster.worker(), cluster.worker()]);
    const search = cluster.search();
    await cluster.freezeInMidBatch(victim);
    victim.child.kill("SIGKILL");
    await cluster.expectLocalResult(search);
    expect((await cluster.status()).failures[0].reason).toContain("died or froze");
  });

  test.concurrent("when a frozen worker wakes with a batch that another has delivered", async ({
    cluster,
  }) => {
    const sleeper = await cluster.worker();
    const search = cluster.search(SLOW);
    const job = await cluster.freezeInMidBatch(sleeper);
    // The producer is held, so that the second delivery comes while the run is still on.
    search.child.kill("SIGSTOP");
    await cluster.worker();
    await until(() => cluster.redis.hexists(job, "returnvalue"));
    sleeper.child.kill("SIGCONT");
    sleeper.child.kill("SIGTERM");
    expect(await sleeper.exited).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/lock|failed/i),
    });
    search.child.kill("SIGCONT");
    await cluster.expectLocalResult(search);
    expect(journaledBatches(search.out)).toBe(1);
  });

  test("when a worker gets SIGTERM, which first finishes its batch", async ({ cluster }) => {
    const worker = await cluster.worker();
    const search = cluster.search(SLOW);
    await cluster.freezeInMidBatch(worker);
    worker.child.kill("SIGTERM");
    worker.child.kill("SIGCONT");
    const { status, stdout } = await worker.exited;
    expect([status, JSON.parse(stdout)]).toEqual([0, { batches: 1, failures: 0 }]);
    await cluster.expectLocalResult(search);
    expect((await cluster.status()).workers).toEqual([]);
  });

  test("when the producer is killed and started again, which adopts the finished jobs", async ({
    cluster,
  }) => {
    const { worker, search } = await inMidRun(cluster);
    search.child.kill("SIGKILL");
    await search.exited;
    expect(journaledBatches(search.out)).toBeLessThan(60);
    expect(await cluster.jobs()).not.toEqual([]);
    await cluster.expectLocalResult(cluster.search(SEARCH, search.out));
    worker.child.kill("SIGTERM");
    expect(JSON.parse((await worker.exited).stdout).batches).toBe(60);
  });

  test("and leaves no job when a killed producer comes back with another search", async ({ cluster }) => {
    const killed = cluster.search({ ...SEARCH, orbit: { maxClasses: 50, prove: 50 } });
    await until(async () => (await cluster.jobs()).length === 32);
    killed.child.kill("SIGKILL");
    await killed.exited;
    const search = cluster.search({ ...SEARCH, samples: 100 }, killed.out);
    await cluster.worker();
    expect((await search.exited).status).toBe(0);
    await cluster.expectNoJobs();
  });

  test("when Redis is flushed", async ({ cluster }) => {
    const { search } = await inMidRun(cluster);
    await cluster.redis.flushall();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toContain("Redis has lost batches");
    await until(async () => (await cluster.status()).workers.length === 1);
  });

  test.for([
    ["with its data", ["--appendonly", "yes"]],
    ["empty", []],
  ])("when Redis restarts %s", async ([, settings], { cluster }) => {
    await cluster.open(() => settings as string[]);
    const { worker, search } = await inMidRun(cluster);
    await cluster.server.stop();
    await Promise.all([said(search, /Lost the connection/), said(worker, /Lost the connection/)]);
    await cluster.server.start();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toMatch(/Connected to Redis at \S+ again/);
  });

  test.for(["SIGKILL", "SIGSTOP"] as const)(
    "when all stop while Redis is out by %s",
    async (signal, { cluster }) => {
      const { worker, search } = await inMidRun(cluster);
      cluster.server.process?.kill(signal);
      search.child.kill("SIGINT");
      worker.child.kill("SIGTERM");
      expect(await search.exited).toMatchObject({
        status: 130,
        stderr: expect.stringContaining("Interrupted"),
      });
      expect((await worker.exited).status).toBe(0);
      await cluster.open();
      await cluster.worker();
      await cluster.expectLocalResult(cluster.search(SEARCH, search.out));
    },
  );
});
