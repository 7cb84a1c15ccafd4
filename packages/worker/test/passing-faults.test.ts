import { describe, expect } from "vitest";
import { scratch, until } from "../../../test/support/cli.ts";
import { freePort, RedisServer } from "../../../test/support/redis-server.ts";
import { hasRedis, said, test } from "./support/cluster.ts";

describe.skipIf(!hasRedis).concurrent("a search gives the local atlas, and no batch fails,", () => {
  test("when connections are cut half-way through adding jobs", async ({ cluster }) => {
    const relay = await cluster.behindRelay();
    // Each job that is added is answered by its id, in 40 bytes.
    relay.cutAfter = (request) => (relay.cuts < 3 && request.split('{"kind"').length > 2 ? 50 : null);
    const search = cluster.search();
    await Promise.race([search.exited, until(() => relay.cuts > 0)]);
    await cluster.worker();
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toMatch(/Lost the connection.*Connected to Redis/s);
    expect(search.output.stderr).not.toContain("failed");
  });

  test.for([
    ["READONLY", ["replicaof", "127.0.0.1", "PORT"], ["replicaof", "no", "one"], /read-only replica/],
    ["BUSY", ["eval", "while true do end", "0"], ["script", "kill"], /busy with a script/],
    [
      "NOREPLICAS",
      ["config", "set", "min-replicas-to-write", "1"],
      ["config", "set", "min-replicas-to-write", "0"],
      /too few of its replicas/,
    ],
  ] as const)("when Redis answers %s for a while", async ([, begin, end, cause], { cluster }) => {
    await cluster.redis.config("SET", "lua-time-limit", "10");
    const { worker, search } = await cluster.inMidRun();
    const [other, port] = [cluster.redis.duplicate(), `${await freePort()}`];
    await other.ping();
    try {
      cluster.redis
        .call(begin[0], ...begin.slice(1).map((word) => word.replace("PORT", port)))
        .catch(() => {});
      await Promise.all([said(search, cause), said(worker, cause)]);
      await other.call(end[0], ...end.slice(1));
    } finally {
      other.disconnect();
    }
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).toContain("takes commands again");
    expect(search.output.stderr + worker.output.stderr).not.toMatch(/failed|Lost the connection/);
  });

  test("when Redis is full of clients as they connect again", async ({ cluster }) => {
    const { search } = await cluster.inMidRun();
    await cluster.redis.config("SET", "maxclients", "1");
    await cluster.redis.client("KILL", "TYPE", "normal");
    await until(async () => Number(/rejected_connections:(\d+)/.exec(await cluster.redis.info())?.[1]) > 12);
    await cluster.redis.config("SET", "maxclients", "100");
    await cluster.expectLocalResult(search);
    expect(search.output.stderr).not.toContain("failed");
  });

  test("after a failover, which all follow to the new primary", async ({ cluster }) => {
    await cluster.redis.config("SET", "repl-diskless-sync-delay", "0");
    const relay = await cluster.behindRelay();
    const heir = await new RedisServer(scratch(), () => [
      "--replicaof",
      "127.0.0.1",
      `${relay.port}`,
    ]).start();
    try {
      await until(async () => (await cluster.redis.info("replication")).includes("state=online"));
      const { search } = await cluster.inMidRun();
      relay.port = heir.port;
      await cluster.redis.call("failover");
      await said(search, /read-only replica/);
      await search.exited;
      // The old primary, where the jobs are looked for, follows the new one.
      await until(async () => (await cluster.redis.keys("mleb:members:search*")).length === 0);
      await cluster.expectLocalResult(search);
      expect(await cluster.redis.role()).toContain("slave");
    } finally {
      await heir.stop();
    }
  });
});
