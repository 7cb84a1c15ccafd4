import { describe, expect } from "vitest";
import { Blame } from "../src/producer/blame.ts";
import { hasRedis, journaledBatches, SEARCH, said, test, withThread } from "./support/cluster.ts";

const THROWS = 'export default () => { throw new Error("no luck"); };';

describe("a batch is given up", () => {
  const after = (events: string) => {
    const blame = new Blame();
    // "a-x" is a failure of the batch x on the worker a, and "a+x" its result.
    for (const [worker, sign, batch] of events.split(" "))
      sign === "+" ? blame.succeeded(batch, worker) : blame.failed(batch, worker);
    return blame;
  };

  test.for([
    ["a-x a-x", "a", false],
    ["a-x a-x a-x", "a", true],
    ["a-y a-z a-x", "a", false],
    ["a-x a-x a-x a-x a-x", "ab", false],
    ["a-x a-x b-x", "ab", true],
    ["b-y b-z b-w a-x a-x a-x", "ab", true],
    ["b-y b-z b-w b+v a-x a-x a-x", "ab", false],
    ["a+u b+v c+w a-x b-x c-x", "abcd", false],
    ["a-x b-x c-x a+u b+v c+w a-x", "abcd", true],
  ] as const)("after %s, with the workers %s: %s", ([events, workers, isHopeless]) => {
    expect(after(events).isHopeless("x", [...workers])).toBe(isHopeless);
  });
});

describe.skipIf(!hasRedis).concurrent("a broken worker", () => {
  test.for([
    ["throws", THROWS],
    ["ends its thread", "export default () => process.exit(3);"],
    ["gives invalid results", "export default () => ({ samples: -1 });"],
  ])("that %s leaves the search to a sound one, however slow", async ([, source], { cluster }) => {
    const [sound] = await Promise.all([cluster.stuckWorker(), cluster.worker({ cli: withThread(source) })]);
    const search = cluster.search();
    await said(search, /Every batch fails on \S+\/\d+, so the search relies on other workers/);
    sound.release();
    await cluster.expectLocalResult(search);
  });

  test("ends a search that has only others like it, and has rested meanwhile", async ({ cluster }) => {
    const cli = withThread(THROWS);
    await Promise.all([cluster.worker({ cli }), cluster.worker({ cli })]);
    const search = cluster.search({ ...SEARCH, samples: 1e9 });
    expect(await search.exited).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/mleb: a batch .* failed \d+ times, last on .*no luck\n$/),
    });
    expect(journaledBatches(search.out)).toBe(0);
    expect(await cluster.redis.llen("mleb:failures")).toBeLessThan(20);
    await cluster.expectNoJobs();
  });
});
