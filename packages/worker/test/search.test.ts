import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { scratch, startMleb, until } from "../../../test/support/cli.ts";
import { EITHER } from "../../core/test/rules/examples.ts";
import {
  atlasOf,
  hasRedis,
  journaledBatches,
  localAtlas,
  run,
  SEARCH,
  said,
  test,
  withPace,
  writeConfig,
} from "./support/cluster.ts";

const ENDLESS = { ...SEARCH, samples: 1e10 };

describe.skipIf(!hasRedis)("a search on the cluster", () => {
  test("shares its batches between two workers, and gives the local atlas", async ({ cluster }) => {
    const workers = await Promise.all([0, 0].map((pace) => cluster.worker(withPace(pace))));
    const search = cluster.search();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toContain("2 workers connected, with 2 threads");

    for (const { child } of workers) child.kill("SIGTERM");
    const shares = await Promise.all(
      workers.map(async ({ exited }) => JSON.parse((await exited).stdout).batches),
    );
    expect(Math.min(...shares)).toBeGreaterThan(0);
    expect(shares[0] + shares[1]).toBe(60);
  });

  test("says that no worker is connected, and waits for one that joins late", async ({ cluster }) => {
    const search = cluster.search();
    await said(search, /No worker is connected/);
    await until(async () => (await cluster.jobs()).length > 0);
    const { stdout } = await cluster.start(["status"]).exited;
    expect(stdout).toMatch(/Workers: none.*waiting for a worker.*Queue: 32 batches waiting/s);
    await cluster.worker();
    await cluster.expectLocalResult(search);
  });

  test("gives the local atlas for points, lattices, proofs and rounds of explore", async ({ cluster }) => {
    await cluster.worker();
    const points = [
      [15, 13, 12, 11, 10, 14],
      [27, 21, 8, 8, 14, 7],
    ];
    const proving = {
      orbit: { maxClasses: 100, prove: 100 },
      regions: [{ points }, { lattice: { max: 3 } }],
    };
    const exploring = {
      orbit: { maxClasses: 100 },
      regions: [{ points }],
      explore: { families: 15, tries: 1 },
    };
    const [proofs, rounds] = [cluster.search(proving), cluster.search(exploring)];
    await Promise.all([proofs.exited, rounds.exited]);
    await cluster.expectLocalResult(proofs);
    await cluster.expectLocalResult(rounds);
    expect(JSON.parse(atlasOf(proofs.out)).regions.some((region) => region.infinite > 0)).toBe(true);
    expect(rounds.output.stderr).toContain("round 2");
  });

  test("sends a user's rule with the job, to a worker that has never seen it", async ({ cluster }) => {
    await cluster.worker();
    const box = { min: 0.5, max: 1 };
    const regions = [{ box }, { box, rule: "8t-le" }];
    const search = cluster.search({ rule: EITHER, samples: 30, regions });
    await cluster.expectLocalResult(search);
    expect(JSON.parse(atlasOf(search.out)).rules.map(({ name }) => name)).toEqual(["8t-le", "either"]);
  });

  test("gives the local atlas from the pieces of batches that ran out of time", async ({ cluster }) => {
    const worker = await cluster.worker(withPace(1));
    await cluster.expectLocalResult(cluster.search({ ...SEARCH, samples: 10_000 }));
    worker.child.kill("SIGTERM");
    expect(JSON.parse((await worker.exited).stdout).batches).toBeGreaterThan(2);
  });

  test("finishes a search that was begun locally", async ({ cluster }) => {
    const out = scratch();
    const local = startMleb(["search", writeConfig(SEARCH), "--out", out, "--threads", "1"]);
    await until(() => journaledBatches(out) > 0);
    local.child.kill("SIGKILL");
    await local.exited;
    const begun = journaledBatches(out);
    expect(begun).toBeLessThan(60);

    const worker = await cluster.worker(withPace(0));
    await cluster.expectLocalResult(cluster.search(SEARCH, out));
    worker.child.kill("SIGTERM");
    expect(JSON.parse((await worker.exited).stdout).batches).toBeLessThanOrEqual(60 - begun + 1);
  });

  test("keeps Redis small during 10^10 samples, and leaves nothing after Ctrl-C", async ({ cluster }) => {
    await cluster.worker();
    const search = cluster.search(ENDLESS);
    let most = 0;
    await until(async () => {
      most = Math.max(most, (await cluster.jobs()).length);
      return journaledBatches(search.out) >= 80;
    });
    expect(most).toBe(32 + 4);
    const [events] = await cluster.redis.keys("mleb:batches-*:events");
    expect(await cluster.redis.xlen(events)).toBeLessThan(200);

    search.child.kill("SIGINT");
    expect(await search.exited).toMatchObject({
      status: 130,
      stderr: expect.stringContaining("Interrupted"),
    });
    await cluster.expectNoJobs();
  });

  test("shares the workers with an endless search of the same batches", async ({ cluster }) => {
    const endless = cluster.search(ENDLESS);
    const search = cluster.search();
    await until(async () => (await cluster.jobs()).length === 64);
    await cluster.worker();
    expect((await search.exited).status).toBe(0);
    expect(atlasOf(search.out)).toBe(await localAtlas(SEARCH));
    expect(journaledBatches(endless.out)).toBeGreaterThanOrEqual(32);
    endless.child.kill("SIGTERM");
    expect((await endless.exited).stderr + search.output.stderr).not.toMatch(/lost|failed/);
    await cluster.expectNoJobs();
  });

  test("is refused a busy store, and leaves that store's jobs alone", async ({ cluster }) => {
    const first = cluster.search();
    await until(async () => (await cluster.jobs()).length === 32);
    first.child.kill("SIGSTOP");
    const second = await cluster.search(SEARCH, first.out).exited;
    expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining("in use by another mleb") });
    expect(await cluster.jobs()).toHaveLength(32);
  });

  test("keeps apart two stores with one host name and path, even if one is a copy", async ({ cluster }) => {
    // As in two containers: the first search goes on in its working folder, which another then replaces.
    const [root, configs] = [scratch(), [SEARCH, { ...SEARCH, seed: 2, samples: 200_000 }]];
    const [here, moved] = [join(root, "here"), join(root, "moved")];
    const start = (config: object) =>
      cluster.start(["search", writeConfig(config), "--out", "store"], { cwd: here });
    mkdirSync(here);
    const first = start(configs[0]);
    await until(async () => (await cluster.jobs()).length === 32);
    const jobs = await cluster.jobs();
    renameSync(here, moved);
    cpSync(moved, here, { recursive: true, filter: (path) => !/\/(lock|journal)\.[^/]*$/.test(path) });
    const second = start(configs[1]);
    await until(async () => (await cluster.jobs()).filter((job) => !jobs.includes(job)).length === 32);
    await cluster.worker();
    for (const { status, stderr } of await Promise.all([first.exited, second.exited]))
      expect([status, stderr]).toEqual([0, expect.not.stringContaining("lost")]);
    for (const [i, folder] of [moved, here].entries()) {
      expect(atlasOf(join(folder, "store"))).toBe(await localAtlas(configs[i]));
      expect(readdirSync(join(folder, "store"))).not.toContain("jobs.id");
    }
    await cluster.expectNoJobs();
  });

  test("stays local when only REDIS_URL names a server", async ({ cluster }) => {
    const [out, config] = [scratch(), writeConfig({ ...SEARCH, samples: 100 })];
    expect((await run(["search", config, "--out", out], { REDIS_URL: cluster.server.url })).status).toBe(0);
    expect(JSON.parse(readFileSync(join(out, "summary.json"), "utf8")).samples).toBe(100);
    expect(await cluster.redis.dbsize()).toBe(0);
  });
});
