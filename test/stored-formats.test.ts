// test/data/format-N is a store as a release wrote it, with every kind of record. Never write one again.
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
    expect(mlebJson(["verify", store]).valid).toBe(true);
    mlebJson(["merge", store, "--out", merged]);
    expect(atlasOf(merged)).toMatchObject(atlasOf(store));
  },
);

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
