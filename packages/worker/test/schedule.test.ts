import { mkdirSync, readFileSync, renameSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { parse } from "yaml";
import { ROOT, scratch, until } from "../../../test/support/cli.ts";
import { freePort } from "../../../test/support/redis-server.ts";
import {
  atlasOf,
  type Cluster,
  hasRedis,
  journaledBatches,
  localAtlas,
  run,
  SEARCH,
  said,
  test,
  writeConfig,
} from "./support/cluster.ts";

const SMALL = { ...SEARCH, samples: 3000 };
const YEARLY = { cron: "0 2 29 2 *", timezone: "Europe/Madrid" };

function schedule(
  cluster: Cluster,
  timing: object,
  out: string,
  flags: string[] = [],
  search: object = SMALL,
) {
  const config = writeConfig({ ...search, schedule: timing });
  const started = cluster.start(["schedule", config, "--out", out, "--json", ...flags]);
  const runs = () =>
    started.output.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { ...started, runs };
}

async function stop({ child, exited }: ReturnType<typeof schedule>) {
  child.kill("SIGTERM");
  expect(await exited).toMatchObject({ status: 0 });
}

const expectAtlasOf = async (out: string, samples: number) =>
  expect(atlasOf(out)).toBe(await localAtlas({ ...SEARCH, samples }));

describe("a config that cannot be scheduled", () => {
  test.for([
    [undefined, /config\.yaml: there is no "schedule"/],
    [{ cron: "61 * * * *" }, /config\.yaml:1: schedule: "61 \* \* \* \*" is not a cron pattern/],
    [{ cron: "0 0 31 2 *" }, /config\.yaml:1: schedule: /],
    [{ cron: "@reboot" }, /config\.yaml:1: schedule: /],
  ] as const)("%j is bad input, before Redis is asked", async ([timing, cause]) => {
    const redis = `redis://127.0.0.1:${await freePort()}`;
    const result = await run([
      "schedule",
      writeConfig({ ...SMALL, schedule: timing }),
      "--out",
      scratch(),
      "--redis",
      redis,
    ]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  });
});

describe.skipIf(!hasRedis).concurrent("a schedule", () => {
  test("takes the next samples in each run, across restarts, and reports each family once", async ({
    cluster,
  }) => {
    const out = scratch();
    const first = schedule(cluster, { cron: "* * * * * *" }, out, ["--runs", "2"]);
    await said(first, /No worker is connected/);
    await cluster.worker();
    expect((await first.exited).status).toBe(0);
    const second = schedule(cluster, { cron: "* * * * * *" }, out, ["--runs", "1"]);
    expect((await second.exited).status).toBe(0);

    const runs = [...first.runs(), ...second.runs()];
    expect(runs.map(({ samples }) => samples)).toEqual([3000, 3000, 3000]);
    await expectAtlasOf(out, 9000);
    const reported = runs.flatMap(({ found }) => found.map(({ id }) => id));
    expect(reported).not.toEqual([]);
    expect(reported).toEqual(runs.flatMap(({ newFamilies }) => newFamilies));
    expect(reported.sort()).toEqual(
      JSON.parse(atlasOf(out))
        .families.map(({ id }) => id)
        .sort(),
    );
    await cluster.expectNoJobs();
  });

  test("prints new families for a reader", async ({ cluster }) => {
    await cluster.worker();
    const config = writeConfig({
      name: "one",
      regions: [{ points: [[15, 13, 12, 11, 10, 14]] }],
      schedule: { every: "1d" },
    });
    const { stdout } = await cluster.start(["schedule", config, "--out", scratch(), "--runs", "1"]).exited;
    expect(stdout).toMatch(
      /^\S+Z one: 1 sample in .*, 1 new family .*\n {2}f-\w{16} +4 states +37 classes +same +\(6, 4, 4, 4, 4, 5\)\n$/,
    );
  });

  test("keeps its place through a restart and a flush, and is replaced when it changes", async ({
    cluster,
  }) => {
    const out = scratch();
    await cluster.worker();
    await schedule(cluster, { every: "1h" }, out, ["--runs", "1"]).exited;
    const [{ next }] = (await cluster.status()).schedules;

    const again = schedule(cluster, { every: "1h" }, `${out}/./`);
    await said(again, /The next run is at/);
    await cluster.redis.flushall();
    await said(again, /Redis had lost the schedule/);
    const schedulers = [{ pid: again.child.pid }];
    expect((await cluster.status()).schedules).toMatchObject([
      { every: 3_600_000, next, schedulers, running: false },
    ]);
    await stop(again);
    expect(again.runs()).toEqual([]);

    const changed = schedule(cluster, YEARLY, out);
    await said(changed, /The next run is at \d+-02-29T01:00:00Z/);
    expect((await cluster.status()).schedules).toMatchObject([YEARLY]);
    expect(await cluster.redis.keys("mleb:schedule-*:repeat:run:*")).toHaveLength(1);
  });

  test("makes up for missed ticks with one run", async ({ cluster }) => {
    const out = scratch();
    await cluster.worker();
    await schedule(cluster, { every: "1s" }, out, ["--runs", "1"]).exited;
    const missed = Date.parse((await cluster.status()).schedules[0].next);
    await until(() => Date.now() > missed + 2000);
    const restartedAt = Date.now();
    await schedule(cluster, { every: "1s" }, out, ["--runs", "1"]).exited;
    expect(Date.parse((await cluster.status()).schedules[0].next)).toBeGreaterThan(restartedAt);
    expect(await cluster.redis.keys("mleb:schedule-*:repeat:run:*")).toHaveLength(1);
  });

  test.for(["SIGUSR1", "SIGKILL"] as const)(
    "finishes a run cut short by %s when it starts again",
    async (signal, { cluster }) => {
      const out = scratch();
      await cluster.worker();
      const first = schedule(cluster, { every: "1d" }, out, [], SEARCH);
      await until(() => journaledBatches(out) > 0);
      first.child.kill(signal);
      expect((await first.exited).status).toBe(signal === "SIGUSR1" ? 0 : null);
      expect(journaledBatches(out)).toBeLessThan(60);
      await cluster.lapseLocks(await cluster.redis.keys("mleb:schedule-*:repeat:run:*[0-9]"));

      const second = schedule(cluster, { every: "1d" }, out, ["--runs", "1"], SEARCH);
      expect((await second.exited).status).toBe(0);
      await expectAtlasOf(out, SEARCH.samples);
      const reported = [...first.runs(), ...second.runs()].flatMap(({ newFamilies }) => newFamilies);
      expect(reported).toHaveLength(JSON.parse(atlasOf(out)).families.length);
      await cluster.expectNoJobs();
    },
  );

  test("goes on after Redis restarts empty", async ({ cluster }) => {
    const out = scratch();
    await cluster.worker();
    const scheduler = schedule(cluster, { every: "1s" }, out, ["--runs", "3"]);
    await until(() => scheduler.runs().length > 0);
    await cluster.server.stop();
    await said(scheduler, /Lost the connection/);
    await cluster.server.start();
    expect((await scheduler.exited).status).toBe(0);
    await expectAtlasOf(out, 9000);
  });

  test.for([
    ["one schedule", "test"],
    ["two schedules", "other"],
  ])("never overlaps runs when two schedulers serve %s of a store", async ([, name], { cluster }) => {
    const out = scratch();
    const both = ["test", name].map((name) =>
      schedule(cluster, { every: "100ms" }, out, ["--runs", "2"], { ...SMALL, name }),
    );
    for (const scheduler of both) await said(scheduler, /No worker is connected/);
    if (name === "other")
      await until(() => both.some(({ output }) => output.stderr.includes("This run waits")));
    await cluster.worker();
    for (const { exited } of both) expect((await exited).status).toBe(0);
    expect(both.flatMap(({ runs }) => runs().map(({ samples }) => samples))).toEqual([
      3000, 3000, 3000, 3000,
    ]);
    expect(JSON.parse(atlasOf(out)).regions).toMatchObject([{ samples: 12_000 }]);
  });

  test("outlives a run that fails, and reports it", async ({ cluster }) => {
    const out = scratch();
    await cluster.worker();
    mkdirSync(join(out, "summary.json"));
    const scheduler = schedule(cluster, { every: "1s" }, out);
    await said(scheduler, /The run failed/);
    rmdirSync(join(out, "summary.json"));
    await until(() => scheduler.runs().length > 0);
    await stop(scheduler);
    expect(scheduler.runs()[0].newFamilies).not.toEqual([]);
    expect((await cluster.status()).failures[0].what).toBe('a scheduled run of "test"');
  });

  test("stays removed through restarts with --unless-removed, as in the compose file", async ({
    cluster,
  }) => {
    const { command } = parse(readFileSync(join(ROOT, "docker/compose.yaml"), "utf8")).services.scheduler;
    const out = scratch();
    const start = (flags: string[] = command.slice(4)) => schedule(cluster, YEARLY, out, flags);
    const first = start();
    await said(first, /The next run/);
    await start(["--remove"]).exited;
    await said(first, /was removed. Nothing runs until/);
    await stop(first);
    const second = start();
    await said(second, /was removed. Nothing runs until/);
    expect((await cluster.status()).schedules).toEqual([]);
    expect(await cluster.redis.ttl((await cluster.redis.keys("mleb:removed:*"))[0])).toBe(-1);

    expect(JSON.parse((await start(["--restore"]).exited).stdout)).toEqual({ restored: true });
    await said(second, /The next run/);
    expect((await cluster.status()).schedules).toMatchObject([YEARLY]);
    await stop(second);
  });

  test("is not shared with another store of the same path", async ({ cluster }) => {
    const out = join(scratch(), "store");
    await said(schedule(cluster, YEARLY, out), /The next run/);
    renameSync(out, `${out}-moved`);
    expect(await schedule(cluster, YEARLY, out).exited).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("into another store with the path"),
    });
  });

  test("is removed for good, which stops its scheduler even in mid-run", async ({ cluster }) => {
    const out = scratch();
    const scheduler = schedule(cluster, { every: "1d" }, out);
    await until(async () => (await cluster.jobs()).length > 0);
    expect((await cluster.status()).schedules).toMatchObject([{ running: true }]);
    const remove = async () => JSON.parse((await schedule(cluster, YEARLY, out, ["--remove"]).exited).stdout);
    expect(await remove()).toEqual({ removed: true });
    expect(await scheduler.exited).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("was removed"),
    });
    expect(await remove()).toEqual({ removed: false });
    expect((await cluster.status()).schedules).toEqual([]);
    expect(await cluster.redis.keys("mleb:schedule-*:repeat*")).toEqual([]);
    await cluster.expectNoJobs();

    await cluster.worker();
    expect(await schedule(cluster, { every: "1d" }, out, ["--runs", "1"]).exited).toMatchObject({
      status: 0,
    });
    await expectAtlasOf(out, 3000);
  });
});
