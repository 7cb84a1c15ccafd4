// test/data/misjudged/store is as release 1.0.0 wrote it, with its wrong verdicts. Never write it again.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../../test/support/cli.ts";
import { atlasOf, atlasText, writeConfig } from "../../../test/support/files.ts";
import { verify } from "../../verify/src/index.ts";
import { loadConfig, readAtlas } from "../src/index.ts";
import { createSampler, largestEntry } from "../src/sampling/sampler.ts";
import { isLong, versionOfSamples } from "../src/store/versions.ts";
import { mergeHere, searchHere } from "./in-process.ts";

const DATA = join(ROOT, "test/data/misjudged");
const [OLD, PLAIN, PROVING] = ["store", "plain.yaml", "proving.yaml"].map((name) => join(DATA, name));
const [R1_PLUS, NOT_REAL] = ["f-28b3626feb4bf9e3", "f-60dbfda1f0ffe01b"];

const read = (dir, name) => readFileSync(join(dir, name), "utf8");
const named = (atlas, name) => atlas.regions.find((row) => row.name === name);

function copyOf(store, edit = (journal) => journal) {
  const out = scratch();
  cpSync(store, out, { recursive: true });
  writeFileSync(join(out, "journal.jsonl"), edit(read(out, "journal.jsonl")));
  return out;
}

/** The store as it was before proving.yaml ran. Its atlas is still to be written. */
const plainOnly = () =>
  copyOf(OLD, (journal) => journal.slice(0, journal.indexOf("\n", journal.indexOf('"type":"end"')) + 1));

test("verify names each wrong point, block and witness, and what to do", () => {
  const { valid, failure, wrong } = verify(OLD);
  expect(valid).toBe(false);
  expect(failure).toMatch(/run the same search again/);
  expect(wrong).toEqual(
    expect.arrayContaining(
      [
        /long points.* line 2, .* stored as undecided, but is finite \(36 classes/,
        /long points.* line 3, .* stored as finite \(45 classes.* but is finite \(37 classes/,
        /long hull.* indices 0 to 19: of f-60db\w+ it counts 20 .* but there are none/,
        /witness of f-60db\w+ .* and is none/,
      ].map((pattern) => expect.stringMatching(pattern)),
    ),
  );
  expect(wrong.join()).not.toMatch(/short|fat|line [14]/);
  const unsampled = verify(OLD, { samples: 0 });
  expect(unsampled.wrong.filter((flaw) => /on line/.test(flaw))).toHaveLength(4);
});

test("it opens with a warning, the same rows, and no family whose witness is wrong", () => {
  const notices = [];
  const [atlas, stored] = [readAtlas(OLD, (notice) => notices.push(notice)), atlasOf(OLD)];
  expect(notices).toEqual([expect.stringMatching(/could misjudge/)]);
  const sizes = ({ regions }) => regions.map(({ id, samples, infinite }) => [id, samples, infinite]);
  expect(sizes(atlas)).toEqual(sizes(stored));
  for (const name of ["short points", "short hull", "fat"])
    expect(named(atlas, name)).toMatchObject(named(stored, name));
  expect(named(atlas, "long hull")).toMatchObject({ finite: 0, undecided: 20 });
  expect(atlas.families).toMatchObject(stored.families.filter(({ id }) => id !== NOT_REAL));
});

test("the same search corrects it to the atlas of a new one, computing only blocks with a long sample", async () => {
  const fresh = await searchHere(PLAIN);
  const { out, summary, pointFiles } = await searchHere(PLAIN, { out: plainOnly() });
  expect(summary.samples).toBe(4 + 20);
  expect(atlasText(out)).toBe(atlasText(fresh.out));
  expect(pointFiles.map((file) => read(file, ""))).toEqual(fresh.pointFiles.map((file) => read(file, "")));
  expect(verify(out)).toMatchObject({ failure: null, wrong: [] });
  const journal = read(out, "journal.jsonl");
  await searchHere(PLAIN, { out, onNotice: (notice) => expect(notice).not.toMatch(/could misjudge/) });
  expect(read(out, "journal.jsonl")).toBe(journal);
});

test("a row of the earlier prover is corrected too, point by point, and keeps its proofs", async () => {
  const { out, summary, atlas } = await searchHere(PLAIN, { out: copyOf(OLD) });
  expect(summary.samples).toBe(4 + 20 + 2);
  const { id } = named(atlasOf(OLD), "proved points");
  expect(named(atlas, "proved points")).toMatchObject({ id, finite: 3, infinite: 1, undecidedExamples: [] });
  expect(atlas.proofs).toEqual(atlasOf(OLD).proofs);
  expect(read(out, `points-${id}.csv`)).toMatch(new RegExp(`^3,.*,finite,37,${R1_PLUS},same,`, "m"));
  expect(verify(out).failure).toBeNull();
});

test("a search leaves the rows of other regions, and says that they remain", async () => {
  const notices = [];
  const { out } = await searchHere(PROVING, { out: copyOf(OLD), onNotice: (notice) => notices.push(notice) });
  expect(notices.at(-1)).toMatch(/long hull/);
  expect(verify(out).wrong.join()).toMatch(/long hull/);
});

test("a merge takes the newer block in either order, and brings the tables up to date", async () => {
  const [old, fresh] = [plainOnly(), (await searchHere(PLAIN)).out];
  for (const sources of [
    [old, fresh],
    [fresh, old],
  ]) {
    const { out } = await mergeHere(sources);
    expect(atlasText(out)).toBe(atlasText(fresh));
    for (const name of readdirSync(fresh).filter((file) => file.endsWith(".csv")))
      expect(read(out, name)).toBe(read(fresh, name));
    expect(verify(out).failure).toBeNull();
  }
});

test("a newer block replaces an older one that is longer, unless the older could not be wrong", async () => {
  const [old, short] = [plainOnly(), (await searchHere(PLAIN, { samples: 5 })).out];
  const [forwards, backwards] = [await mergeHere([old, short]), await mergeHere([short, old])];
  expect(atlasText(forwards.out)).toBe(atlasText(backwards.out));
  expect(named(forwards.atlas, "long hull")).toMatchObject({ samples: 5, families: [{ id: R1_PLUS }] });
  expect(named(forwards.atlas, "fat").samples).toBe(20);
  expect(named(forwards.atlas, "short hull").samples).toBe(20);
  for (const { out } of [forwards, backwards]) expect(verify(out).failure).toBeNull();
});

test("a merge of the wrong store alone hides nothing from verify", async () => {
  const { out } = await mergeHere([OLD]);
  expect(verify(out).wrong).toEqual(expect.arrayContaining(verify(OLD).wrong));
});

test("the walls of a multiform family are renewed if no probe was long, and give way to newer ones", async () => {
  const first = join(ROOT, "test/data/format-1");
  const config = writeConfig("explore: { families: 1 }\nregions:\n  - lattice: { max: 1 }\n");
  const { out, summary, atlas } = await searchHere(config, { out: copyOf(first) });
  expect(summary.probes).toBe(0);
  expect(atlas.families).toMatchObject(atlasOf(first).families);
  expect(verify(out).notShown.join()).not.toMatch(/long probes/);

  const forged = copyOf(first, (journal) =>
    journal.replace(`"neighbours":["${R1_PLUS}"]`, '"neighbours":["f-1a6d7a15fe42c6c5"]'),
  );
  expect(readAtlas(forged).families).not.toEqual(atlas.families);
  expect((await mergeHere([forged, out])).atlas.families).toEqual(atlas.families);
});

test.each([
  ["box: { min: 0, max: 1 }", 1],
  ["vertices: gaussian", 1],
  ["box: { min: 0.999999998, max: 1 }", 1],
  ["box: { min: 0.9999999998, max: 1 }", 2],
  ["ball: { center: [15, 13, 12, 11, 10, 14], radius: 1e-9 }", 1],
  ["ball: { center: [15, 13, 12, 11, 10, 14], radius: 1e-10 }", 2],
  ["hull: [[536870911, 5e8, 5e8, 5e8, 5e8, 5e8], [5e8, 500000001, 5e8, 5e8, 5e8, 5e8]]", 1],
  ["hull: [[636870913, 6e8, 6e8, 6e8, 6e8, 6e8], [6e8, 600000001, 6e8, 6e8, 6e8, 6e8]]", 2],
])("results of %s have version %i, as its samples are long or not", (region, version) => {
  const [{ definition }] = loadConfig(writeConfig(`regions:\n  - ${region}\n`)).regions;
  const sampleAt = createSampler(definition, 1);
  const samples = Array.from({ length: 50 }, (_, index) => sampleAt(index));
  expect(versionOfSamples(definition)).toBe(version);
  expect(samples.some(isLong)).toBe(version === 2);
  const bound = largestEntry(definition);
  expect(samples.flat().every((entry) => entry <= bound)).toBe(true);
});
