import { describe, expect } from "vitest";
import { until } from "../../../test/support/cli.ts";
import { hasRedis, journaledBatches, ONE_BATCH, SEARCH, said, test, withPace } from "./support/cluster.ts";

describe.skipIf(!hasRedis).concurrent("a search loses nothing", () => {
  test("when the same batch is hit by two SIGKILLs, each of whose locks lapses by itself", async ({
    cluster,
  }) => {
    const search = cluster.search(ONE_BATCH);
    let worker = await cluster.stuckWorker();
    const [job] = await worker.holding();
    for (const hit of [1, 2]) {
      worker.child.kill("SIGKILL");
      const millisecondsLeft = await cluster.redis.pttl(`${job}:lock`);
      expect(millisecondsLeft).not.toBe(-1);
      expect(millisecondsLeft).toBeLessThanOrEqual(8000);
      if (hit === 2) await cluster.lapseLocks([job]);
      worker = await cluster.stuckWorker();
      expect(await worker.holding()).toEqual([job]);
      expect(Number(await cluster.redis.hget(job, "stc"))).toBe(hit);
    }
    worker.release();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).not.toContain("failed");
  });

  test("when one of two workers is killed in mid-batch", async ({ cluster }) => {
    const search = cluster.search();
    const victim = await cluster.stuckWorker();
    const jobs = await victim.holding(2);
    await cluster.worker();
    victim.child.kill("SIGKILL");
    await cluster.lapseLocks(jobs);
    await cluster.expectLocalResult(search);
    expect((await cluster.status()).failures[0].reason).toContain("died or froze");
  });

  test("when a frozen worker wakes with a batch that another has delivered", async ({ cluster }) => {
    const search = cluster.search(ONE_BATCH);
    const sleeper = await cluster.stuckWorker();
    const [job] = await sleeper.holding();
    sleeper.child.kill("SIGSTOP");
    // The producer is held, so that the second delivery comes while the run is still on.
    search.child.kill("SIGSTOP");
    await cluster.lapseLocks([job]);
    await cluster.worker(withPace(0));
    await until(() => cluster.redis.hexists(job, "returnvalue"));
    sleeper.release();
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

  test.for(["SIGTERM", "SIGUSR1"] as const)(
    "when a worker gets %s, which first finishes its batch",
    async (signal, { cluster }) => {
      const search = cluster.search(ONE_BATCH);
      const worker = await cluster.stuckWorker();
      await worker.holding();
      worker.child.kill(signal);
      await said(worker, /Finishing the batches in hand/);
      worker.release();
      const { status, stdout } = await worker.exited;
      expect([status, JSON.parse(stdout)]).toEqual([0, { batches: 1, failures: 0 }]);
      await cluster.expectLocalResult(search);
      expect((await cluster.status()).workers).toEqual([]);
    },
  );

  test("when the producer is killed and started again, which adopts the finished jobs", async ({
    cluster,
  }) => {
    const { worker, search } = await cluster.inMidRun(withPace(0));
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
    const { search } = await cluster.inMidRun();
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
    const { worker, search } = await cluster.inMidRun();
    await cluster.server.stop();
    await Promise.all([said(search, /Lost the connection/), said(worker, /Lost the connection/)]);
    await cluster.server.start();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toMatch(/Connected to Redis at \S+ again/);
  });

  test.for(["SIGKILL", "SIGSTOP"] as const)(
    "when all stop while Redis is out by %s",
    async (signal, { cluster }) => {
      const { worker, search } = await cluster.inMidRun();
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
