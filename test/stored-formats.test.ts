// test/data/format-N is a store as a release wrote it, with every kind of record. Never write one again.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mlebJson, ROOT, scratch } from "./support/cli.ts";
import { atlasOf } from "./support/files.ts";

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
