// test/data/format-N is a store as a release wrote it. Never write one again.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mlebJson, ROOT, scratch } from "./support/cli.ts";
import { atlasOf, writeConfig } from "./support/files.ts";

const DATA = join(ROOT, "test/data");

test.each(readdirSync(DATA).filter((name) => name.startsWith("format-")))(
  "a store of %s opens whole",
  (name) => {
    const [store, merged] = [scratch(), scratch()];
    cpSync(join(DATA, name), store, { recursive: true });
    const { valid, coverage } = mlebJson(["verify", store]);
    expect(valid).toBe(true);
    expect(coverage).toHaveLength(atlasOf(store).regions.length);
    mlebJson(["merge", store, "--out", merged]);
    expect(atlasOf(merged)).toMatchObject(atlasOf(store));
  },
);

test("a store of format 2 knows its rows again, under other rules and seeds", () => {
  const store = scratch();
  cpSync(join(DATA, "format-2"), store, { recursive: true });
  const config = writeConfig(`
samples: 3
orbit: { maxClasses: 100 }
regions:
  - { name: bey, rule: bey, vertices: gaussian }
  - { name: flat table, rule: dolfinx-uniform, vertices: cube }
`);
  const lattice = writeConfig(`
rule: 8t-le
seed: 2
orbit: { maxClasses: 100, families: false }
regions: [{ lattice: { max: 2 } }]
`);
  for (const file of [config, lattice]) expect(mlebJson(["search", file, "--out", store]).samples).toBe(0);
  expect(atlasOf(store)).toMatchObject(atlasOf(join(DATA, "format-2")));
  expect(mlebJson(["search", config, "--out", store, "--extend"]).samples).toBe(6);
  expect(mlebJson(["verify", store]).valid).toBe(true);
});

test("a journal of format 1 keeps its lines, and rises to format 2 with its first new one", () => {
  const store = scratch();
  cpSync(join(DATA, "format-1"), store, { recursive: true });
  const journal = () => readFileSync(join(store, "journal.jsonl"), "utf8");
  const before = journal();
  mlebJson(["merge", store, "--out", store]);
  expect(journal()).toBe(before);
  mlebJson(["search", writeConfig("regions:\n  - lattice: { max: 3 }\n"), "--out", store]);
  expect(journal().startsWith(`${before}{"type":"store","format":2,`)).toBe(true);
  expect(mlebJson(["verify", store]).valid).toBe(true);
});

test("a stored classification goes on where it stopped", () => {
  const store = scratch();
  cpSync(join(DATA, "format-2-classified"), store, { recursive: true });
  const classify = (...box: string[]) => mlebJson(["classify", "--out", store, "--min-ratio", ...box]);
  expect(classify("0.999", "--cells", "0")).toMatchObject({ complete: true, shares: { infinite: "4/5" } });
  expect(classify("1/2", "--rule", "shortest-diagonal", "--cells", "2").complete).toBe(true);
  expect(mlebJson(["verify", store]).valid).toBe(true);
});
