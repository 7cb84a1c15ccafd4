// A Redis and real mleb processes round it, all gone when the test ends.
import { spawn } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { test as base, expect } from "vitest";
import { ROOT, scratch, startMleb, until } from "../../../../test/support/cli.ts";
import { REDIS_SERVER, RedisServer } from "../../../../test/support/redis-server.ts";

type Started = ReturnType<typeof startMleb>;

/** 60 quick batches, which is more than one window. */
export const SEARCH = {
  name: "test",
  samples: 300_000,
  orbit: { maxClasses: 50 },
  regions: [{ box: { min: 0, max: 1 } }],
};

export function writeConfig(config: object) {
  const file = join(scratch(), "config.yaml");
  writeFileSync(file, JSON.stringify(config));
  return file;
}

export const run = (args: string[], env?: Record<string, string>) => startMleb(args, { env }).exited;

export const atlasOf = (out: string) => readFileSync(join(out, "atlas.json"), "utf8");

const localAtlases = new Map<string, Promise<string>>();

export function localAtlas(config: object) {
  const compute = async () => {
    const out = scratch();
    expect(await run(["search", writeConfig(config), "--out", out])).toMatchObject({ status: 0 });
    return atlasOf(out);
  };
  const key = JSON.stringify(config);
  if (!localAtlases.has(key)) localAtlases.set(key, compute());
  return localAtlases.get(key);
}

export function journaledBatches(out: string) {
  const journal = join(out, "journal.jsonl");
  return existsSync(journal) ? readFileSync(journal, "utf8").split('"type":"batch"').length - 1 : 0;
}

/** Waits until a process has printed something, and fails with its output if it ends first. */
export async function said({ output, exited }: Pick<Started, "output" | "exited">, pattern: RegExp) {
  let hasEnded = false;
  void exited.then(() => {
    hasEnded = true;
  });
  await until(() => hasEnded || pattern.test(output.stderr));
  expect(output.stderr).toMatch(pattern);
}

/** A copy of the built command, with its files edited: another version, or a broken one. */
export function variant(edit: (text: string, file: string) => string) {
  const dir = scratch();
  cpSync(join(ROOT, "dist"), dir, { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(dir, "node_modules"));
  writeFileSync(join(dir, "package.json"), '{ "type": "module" }');
  for (const file of readdirSync(dir).filter((name) => name.endsWith(".js")))
    writeFileSync(join(dir, file), edit(readFileSync(join(dir, file), "utf8"), file));
  return join(dir, "cli.js");
}

export class Cluster {
  server!: RedisServer;
  redis!: Redis;
  private readonly children: Started["child"][] = [];

  /** Replaces the server, for a test that needs other settings. */
  async open(settings?: (port: number) => string[]) {
    await this.close();
    this.server = await new RedisServer(scratch(), settings).start();
    this.redis = new Redis(this.server.url, { lazyConnect: true, maxRetriesPerRequest: null }).on(
      "error",
      () => {},
    );
  }

  async close() {
    for (const child of this.children.splice(0)) child.kill("SIGKILL");
    this.redis?.disconnect();
    await this.server?.stop();
  }

  start(args: string[], env?: Record<string, string>) {
    const started = startMleb([...args, ...(env ? [] : ["--redis", this.server.url])], { env });
    this.children.push(started.child);
    return started;
  }

  async worker(env?: Record<string, string>) {
    const worker = this.start(["worker", "--threads", "1", "--json"], env);
    await said(worker, /Worker ready/);
    return worker;
  }

  async variantWorker(cli: string) {
    const child = spawn(process.execPath, [cli, "worker", "--threads", "1", "--redis", this.server.url]);
    this.children.push(child);
    const output = { stdout: "", stderr: "" };
    child.stderr.on("data", (text) => {
      output.stderr += text;
    });
    const exited: Started["exited"] = new Promise((resolve) =>
      child.on("close", (status) => resolve({ status, ...output })),
    );
    await said({ output, exited }, /Worker ready/);
    return { output, exited };
  }

  search(config: object = SEARCH, out = scratch()) {
    return { ...this.start(["search", writeConfig(config), "--out", out]), config, out };
  }

  async status() {
    return JSON.parse((await this.start(["status", "--json"]).exited).stdout);
  }

  /** The keys of all batch jobs, whatever their state. */
  async jobs() {
    return (await this.redis.keys("mleb:batches-*")).filter((key) => /:[0-9a-f]{16}-[0-9a-f]{16}$/.test(key));
  }

  /** The keys of the jobs that a worker has in hand. */
  async heldBy({ child }: Pick<Started, "child">) {
    const jobs = (await this.redis.keys("mleb:batches-*:lock")).map((key) => key.replace(/:lock$/, ""));
    const holders = await Promise.all(jobs.map((key) => this.redis.hget(key, "pb")));
    return jobs.filter((_, i) => holders[i]?.endsWith(`/${child.pid}`));
  }

  /** Stops a worker with SIGSTOP at a moment when it has a batch. Returns the key of that job. */
  async freezeInMidBatch(worker: Started) {
    for (;;) {
      await until(async () => (await this.heldBy(worker)).length > 0);
      worker.child.kill("SIGSTOP");
      const [job] = await this.heldBy(worker);
      if (job !== undefined && (await this.heldBy(worker)).includes(job)) return job;
      worker.child.kill("SIGCONT");
    }
  }

  /** Nothing is left but the queues' own few settings: no job, no list of jobs and no copy of a result. */
  async expectNoJobs() {
    const keys = await this.redis.keys("mleb:batches-*");
    expect(keys.filter((key) => !/:(meta|id|marker|stalled|stalled-check)$/.test(key))).toEqual([]);
  }

  async expectLocalResult({ exited, config, out }: ReturnType<Cluster["search"]>) {
    const { status, stderr } = await exited;
    expect(status, stderr).toBe(0);
    expect(atlasOf(out)).toBe(await localAtlas(config));
    await this.expectNoJobs();
  }
}

export const hasRedis = REDIS_SERVER !== null;

export const test = base.extend<{ cluster: Cluster }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
  cluster: async ({}, use) => {
    const cluster = new Cluster();
    await cluster.open();
    await use(cluster);
    await cluster.close();
  },
});
