import fc from "fast-check";
import { expect, test } from "vitest";
import { atlasText, writeConfig } from "../../../test/support/files.ts";
import { verify } from "../../verify/src/index.ts";
import { runBatch } from "../src/compute/run-batch.ts";
import { parseResult } from "../src/index.ts";
import { shareOf } from "../src/search/shards.ts";
import { describeRow, Row } from "../src/store/row.ts";
import { executorOf, searchHere } from "./in-process.ts";

const CONFIG = writeConfig(`
samples: 150
orbit: { maxClasses: 45, prove: 50 }
regions:
  - box: { min: 0.6, max: 1 }
  - lattice: { max: 3 }
  - points: [[15, 13, 12, 11, 10, 14], [1, 1, 1, 1, 1, 1], [80, 41, 40, 32, 31, 30], [27, 21, 8, 8, 14, 7]]
`);

/** As if time ran out after so many samples. */
const stoppingAfter = (count) => (batch) => {
  const end = batch.start + count();
  if (end >= batch.end) return runBatch(batch);
  return {
    ...runBatch({ ...batch, end, points: batch.points?.slice(0, end - batch.start) }),
    stoppedAt: end,
  };
};

test("a batch whose time is up returns one sample, and says where it stopped", () => {
  const { id, definition, seed, orbit } = describeRow({ vertices: "cube", where: [] }, 1, { maxClasses: 50 });
  const batch = { kind: "samples", row: id, definition, seed, orbit, start: 7, end: 5000 };
  const result = runBatch(batch, -1);
  expect(parseResult(batch, result)).toEqual({ ...runBatch({ ...batch, end: 8 }), stoppedAt: 8 });
  const nothing = { ...result, samples: 0, families: [], automata: [], stoppedAt: 7 };
  expect(() => parseResult(batch, nothing)).toThrow(/do not fit/);
});

test("pieces of any size, in any order, give the atlas of whole blocks", async () => {
  const whole = atlasText((await searchHere(CONFIG)).out);
  const numbers = fc.infiniteStream(fc.noBias(fc.nat(39)));
  await fc.assert(
    fc.asyncProperty(numbers, async (stream) => {
      const next = () => stream.next().value;
      const compute = stoppingAfter(() => 1 + next());
      const shown = [];
      const { out } = await searchHere(CONFIG, {
        executor: executorOf({ compute, ahead: 5, pick: (count) => next() % count }),
        onProgress: ({ done, total }) => shown.push(done / total),
      });
      expect(atlasText(out)).toBe(whole);
      expect(shown.every((share, i) => i === 0 || share > shown[i - 1])).toBe(true);
      expect(shown.at(-1)).toBe(1);
    }),
    { numRuns: 3, endOnFailure: true },
  );
});

test("a search that is stopped keeps the beginning of a block, and the next computes only the rest", async () => {
  const whole = await searchHere(CONFIG);
  let [out, computed, runs] = [undefined, 0, 0];
  for (let complete = false; !complete; runs++) {
    const controller = new AbortController();
    const compute = (batch) => {
      controller.abort();
      const result = stoppingAfter(() => (batch.points ? 3 : 60))(batch);
      computed += result.samples;
      return result;
    };
    const run = await searchHere(CONFIG, {
      out,
      executor: executorOf({ compute }),
      signal: controller.signal,
    });
    [out, complete] = [run.out, run.summary.complete];
  }
  expect(runs).toBeGreaterThan(5);
  expect(computed).toBe(whole.summary.samples);
  expect(atlasText(out)).toBe(atlasText(whole.out));
  expect(verify(out).failure).toBeNull();
});

test("the shards of a row have each missing index once, and count them right", () => {
  const done = fc.array(fc.record({ block: fc.nat(12), length: fc.integer({ min: 1, max: 4 }) }));
  const record = { ...describeRow({ vertices: "cube", where: [] }, 1, { maxClasses: 50 }), block: 3 };
  fc.assert(
    fc.property(done, fc.nat(45), fc.integer({ min: 1, max: 9 }), fc.nat(4), (blocks, end, count, rank) => {
      const [row, have] = [new Row(record), new Set()];
      for (const { block, length } of blocks) {
        const [start, samples] = [3 * block, Math.min(length, 3)];
        row.add({ start, end: start + samples, samples, infinite: 0, families: [] });
        for (let i = 0; i < samples; i++) have.add(start + i);
      }
      const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
      const dealt = range(1, count + 1).flatMap((index) => {
        const share = shareOf({ index, count }, rank, 5);
        const own = [...row.missing(end, share)].flatMap(([from, to]) => range(row.doneUntil(from), to));
        expect(row.countMissing(end, share)).toBe(own.length);
        return own;
      });
      expect(dealt.sort((a, b) => a - b)).toEqual(range(0, end).filter((index) => !have.has(index)));
    }),
  );
});
