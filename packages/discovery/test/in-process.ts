// Searches without threads or the built command, for tests that want many or need to steer the executor.
import { scratch } from "../../../test/support/cli.ts";
import { runBatch } from "../src/compute/run-batch.ts";
import { loadConfig, mergeStores, parseResult, runSearch } from "../src/index.ts";

/** Takes `ahead` batches, and finishes the one that `pick` chooses. Results pass the checks of a cluster's. */
export function executorOf({ compute = runBatch, ahead = 1, pick = (_count) => 0 } = {}) {
  return {
    async run(batches, accept, signal) {
      const [pending, taken] = [batches[Symbol.iterator](), []];
      while (!signal.aborted) {
        for (let next = null; taken.length < ahead && !next?.done; ) {
          next = pending.next();
          if (!next.done) taken.push(next.value);
        }
        if (taken.length === 0) return;
        const [batch] = taken.splice(pick(taken.length), 1);
        accept(batch, parseResult(batch, JSON.parse(JSON.stringify(compute(batch)))));
      }
    },
    async close() {},
  };
}

export async function searchHere(file, { out = scratch(), samples = undefined, ...request } = {}) {
  const config = loadConfig(file, { samples });
  return { out, ...(await runSearch({ config, out, command: "", executor: executorOf(), ...request })) };
}

export async function mergeHere(sources, request = {}) {
  const out = scratch();
  return { out, ...(await mergeStores({ sources, out, command: "", ...request })) };
}
