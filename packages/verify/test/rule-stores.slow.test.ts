import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { mlebJson, scratch } from "../../../test/support/cli.ts";
import { singleChanges } from "../../../test/support/tampering.ts";
import { verify } from "../src/index.ts";
import { USER_RULES } from "./user-rules.ts";

const read = (dir, name) => readFileSync(join(dir, name), "utf8");

function search(config, out = scratch()) {
  const file = join(scratch(), "config.yaml");
  writeFileSync(file, stringify(config, { aliasDuplicateObjects: false }));
  mlebJson(["search", file, "--out", out, "--threads", "1"]);
  return out;
}

/** Checks a copy of a store, in which the text of each file may differ. */
function copyOf(store) {
  const dir = scratch();
  cpSync(store, dir, { recursive: true });
  const [atlas, journal] = [JSON.parse(read(store, "atlas.json")), read(store, "journal.jsonl")];
  const failureOf = (changedAtlas, changedJournal = journal, options = {}) => {
    writeFileSync(join(dir, "atlas.json"), JSON.stringify(changedAtlas));
    writeFileSync(join(dir, "journal.jsonl"), changedJournal);
    return verify(dir, options).failure;
  };
  /** After a change to the records of the journal, and to the atlas. */
  const failureAfter = (change, options) => {
    const [records, forged] = [journal.trim().split("\n").map(JSON.parse), structuredClone(atlas)];
    const region = (name) => forged.regions.find((own) => own.name === name);
    const batch = (name) => records.find(({ type, row }) => type === "batch" && row === region(name).id);
    change({ records, region, batch });
    return failureOf(forged, `${records.map((record) => JSON.stringify(record)).join("\n")}\n`, options);
  };
  return { atlas, failureOf, failureAfter };
}

const fat = { box: { min: 0.5, max: 1 } };
const mine = { name: "mine", ...USER_RULES.centroidThenRed };

test("a store of built-in rules and a user's passes, with every sample followed again", () => {
  const regions = [
    { ...fat },
    { ...fat, rule: "8t-le" },
    { ...fat, rule: mine },
    { ...fat, rule: USER_RULES.choiceThenNewest },
    { ...fat, rule: USER_RULES.centroid },
    { lattice: { max: 2 }, rule: "8t-le" },
    { lattice: { max: 3 }, where: ["x2 > x5"], rule: "gmsh" },
    { vertices: "gaussian", rule: "dolfinx-uniform" },
  ].map((region, i) => ({ name: `region ${i}`, ...region }));
  const store = search({ samples: 12, orbit: { maxClasses: 200, worst: true }, regions });
  search({ samples: 12, orbit: { families: false }, rule: "8t-le", regions: [{ vertices: "cube" }] }, store);
  const { failure, coverage, proved } = verify(store);
  expect(failure).toBeNull();
  expect(coverage).toHaveLength(9);
  for (const { samples, checked } of coverage) expect([samples > 0, checked]).toEqual([true, samples]);
  expect(proved.join()).toContain("Under dolfinx-uniform, a word of children has infinite order");
});

test("an exploration under another rule passes", () => {
  const store = search({ samples: 5, rule: "shortest-diagonal", regions: [fat], explore: { families: 6 } });
  expect(JSON.parse(read(store, "atlas.json")).families.some(({ neighbours }) => neighbours.length)).toBe(
    true,
  );
  expect(verify(store).failure).toBeNull();
});

describe("a store of several rules", () => {
  const points = [
    [5, 4, 6, 4, 5, 5],
    [3, 4, 3, 4, 3, 3],
  ];
  let copy = null;

  beforeAll(() => {
    const store = search({
      samples: 6,
      regions: [
        { name: "tagged", points, rule: "newest-vertex" },
        { name: "own", points: [[1, 1, 1, 1, 1, 1]], rule: mine },
      ],
    });
    const regions = [
      { name: "counted", ...fat, rule: "bey" },
      { name: "listed", points, rule: "bey" },
      { name: "flat", ...fat, rule: "dolfinx-uniform" },
    ];
    copy = copyOf(search({ samples: 6, orbit: { families: false }, regions }, store));
  });

  test("passes as it was", () => {
    expect(copy.atlas.graph.edges.some(({ attributes }) => attributes.model === 2)).toBe(true);
    expect(copy.failureOf(copy.atlas)).toBeNull();
  });

  test("fails if any one value of the atlas changes, but for a row's sentence, or a word for one as good", () => {
    const changes = [...singleChanges(copy.atlas)].filter(
      ({ place }, i) => !/^\/(graph|reference)/.test(place) || i % 7 === 0,
    );
    const passing = changes.filter(
      ({ changed }) => copy.failureOf(changed, undefined, { samples: 0 }) === null,
    );
    // Many words of a table have infinite order, and any one of them is a proof.
    const isOfWord = ({ place }) => place.includes("/degeneratingExamples/0/proof/word/");
    expect(passing.filter(isOfWord).length).toBeLessThan(changes.filter(isOfWord).length);
    const others = passing.filter((change) => !isOfWord(change));
    expect(new Set(others.map(({ place }) => place.split(" ")[0].replace(/\d+/, "i")))).toEqual(
      new Set(["/regions/i/population"]),
    );
  });

  const ruleRecord = (records, name) =>
    records.find((record) => record.type === "rule" && record.name === name);

  test.each([
    [
      "a rule is not defined",
      ({ records }) => records.splice(records.indexOf(ruleRecord(records, "bey")), 1),
      /no earlier line defines its rule/,
    ],
    [
      "a rule's children do not tile",
      ({ records }) => {
        const record = ruleRecord(records, "mine");
        record.key = record.key.replace("0123", "00123");
      },
      /the rule: the children/,
    ],
    [
      "a sample is infinite under a rule without a word",
      ({ batch }) => Object.assign(batch("counted"), { infinite: 6, orbits: undefined }),
      /no sample is shown to be infinite/,
    ],
    [
      "a sample is finite under a rule with one",
      ({ batch }) => Object.assign(batch("flat"), { infinite: 0, orbits: batch("counted").orbits }),
      /every sample is shown to be infinite/,
    ],
    [
      "a row counts a family of another rule",
      ({ batch }) => Object.assign(batch("own").families[0], { 0: batch("tagged").families[0][0] }),
      /a family of another rule/,
    ],
    [
      "both files give another histogram",
      ({ batch, region }) => {
        batch("counted").orbits.classes = JSON.parse("[[2,1],[3,5]]");
        region("counted").orbits.histogram = batch("counted").orbits.classes;
        region("counted").orbits.classes.min = 2;
      },
      /its histogram of classes/,
    ],
    [
      "both files name another sample as the largest",
      ({ batch, region }) => {
        batch("counted").orbits.largest = "294,195,297,190,186,229";
        region("counted").orbits.largest = batch("counted").orbits.largest.split(",");
      },
      /its largest orbit is that of/,
    ],
    [
      "both files name a milder case as the worst",
      ({ batch, region }) => {
        batch("counted").orbits.worst = batch("listed").orbits.worst;
        region("counted").orbits.worst = region("listed").orbits.worst;
      },
      /its worst orbit is that of/,
    ],
    [
      "the worst case keeps more, even if no sample is drawn again",
      ({ batch }) => Object.assign(batch("counted").orbits.worst, { 1: "1" }),
      /keeps another share/,
      { samples: 0 },
    ],
    [
      "a point has other classes",
      ({ batch }) => batch("listed").verdicts.reverse(),
      /finite \(\d classes\), and the journal as finite \(\d classes\)/,
    ],
  ])("fails if %s", (_, change, reason, options = undefined) => {
    expect(copy.failureAfter(change, options)).toMatch(reason);
  });
});
