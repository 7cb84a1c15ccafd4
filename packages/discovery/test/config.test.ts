import { join } from "node:path";
import { eightStateReference, formatCondition, InputError, parseConditions } from "@mleb/core";
import { loadConfig, readAutomatonFile } from "@mleb/discovery";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../test/support/cli.ts";
import { writeConfig, writeFiles } from "../../../test/support/files.ts";

const CLEAN = `name: café
samples: 1000000
orbit: { maxClasses: 500 }
regions:
  - name: fat
    box: { min: 0.5, max: 1 }
    where: ["x1 >= x6"]
  - ball: { center: [80, 41, 40, 32, 31, 30], radius: 0.05 }
  - vertices: gaussian
`;

const load = (text) => ({ ...loadConfig(writeConfig(text)), file: null });
const region = (text) => load(`regions:\n  - ${text}\n`).regions[0].definition;

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
  ["non-breaking spaces", CLEAN.replaceAll(" ", "\u00a0")],
  ["a code fence", `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
  [
    "other case and spaces in keys",
    CLEAN.replace("maxClasses", "Max Classes").replace("regions", "REGIONS ").replace("gaussian", "Gaussian"),
  ],
  ["1e6", CLEAN.replace("1000000", "1e6")],
  ["1_000_000", CLEAN.replace("1000000", "1_000_000")],
  [
    "other spellings of the same region",
    CLEAN.replace("0.5", '"0,5"')
      .replace('["x1 >= x6"]', "2*X6 ≤ 2 x1")
      .replace("center", "centre")
      .replace("[80, 41, 40, 32, 31, 30]", '"(80 41 40 32 31 30)"'),
  ],
])("a config with %s reads as the clean one", (_, variant) => {
  expect(load(variant)).toEqual(load(CLEAN));
});

test("decimals are read exactly, however long", () => {
  expect(region(`box: { min: 0.1${"0".repeat(40)}1, max: 1 }`).box.min[0]).toBe(
    `${10n ** 41n + 1n}/${10n ** 42n}`,
  );
});

test("aliases and merged keys work", () => {
  const { regions } = load(
    "regions:\n  - &a { box: { min: 0, max: 1 }, samples: 5 }\n  - { <<: *a, samples: 7 }\n",
  );
  expect(regions.map(({ samples }) => samples)).toEqual([5, 7]);
  expect(regions[1].definition).toEqual(regions[0].definition);
});

const bomb = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i},`.repeat(10)}]\n`).join(
  "",
);

test.each([
  [
    CLEAN.replace("maxClasses", "maxClases"),
    /config\.yaml:3: orbit\.maxClases: unknown key "maxClases"; did you mean "maxClasses"\?/,
  ],
  [CLEAN.replace("radius", "raduis"), /:8: regions\[1\]\.ball\.raduis: .*did you mean "radius"/],
  [CLEAN.replace("1000000", "-3"), /:2: samples: "-3" is not a whole number/],
  [CLEAN.replace("1000000", "100.000"), /:2: samples: .*ambiguous/],
  [CLEAN.replace("0.5", "0,5"), /:6: .*inside braces a comma ends a value/],
  [CLEAN.replace("0.5", "2"), /:6: regions\[0\]\.box: min is greater than max/],
  [CLEAN.replace(", 30]", "]"), /:8: regions\[1\]\.ball\.center: a sextuple has 6 numbers, not 5/],
  [CLEAN.replace("x6", "x7"), /:7: regions\[0\]\.where\[0\]: .*"x7" is neither/],
  [CLEAN.replace("x6", "x2*x3"), /not linear/],
  [CLEAN.replace("gaussian", "gausian"), /:9: .*did you mean "gaussian"/],
  [CLEAN.replace("  - vertices", "    vertices"), /either "ball" or "vertices"/],
  [`${CLEAN}Samples: 3\n`, /:10: Samples: "samples" is there twice/],
  [`${CLEAN}schedule: { every: 10 }\n`, /schedule\.every: .*with a unit/],
  [`${CLEAN}schedule: { cron: "0 2 * * *", timezone: Mars }\n`, /not a time zone/],
  [`${CLEAN}reference: missing.yaml\n`, /:10: reference: cannot read .*missing\.yaml/],
  [CLEAN.replace("  - ball", "\t- ball"), /:8: not valid YAML: .*not tabs/],
  ["seed: 1\n", /"regions" is missing/],
  ["# nothing\n", /is empty/],
  [
    "regions:\n  - box: { min: [9, 0, 0, 0, 0, 0], max: [10, 1, 1, 1, 1, 1] }\n",
    /:2: regions\[0\]: the region has no shapely points/,
  ],
  ["regions:\n  - { vertices: cube, where: [x1 > x2, x2 > x1] }\n", /no shapely point satisfies "where"/],
  ["regions:\n  - { lattice: { max: 3 }, where: x1 > 3 }\n", /no shapely point satisfies "where"/],
  ["regions:\n  - { box: { min: 0, max: 1 }, where: x1 = 2 x2 + 1/3 }\n", /meets no equality/],
  ["regions:\n  - lattice: { max: 1000 }\n", /from 1 to 100/],
  [CLEAN.replace("500", "1e9"), /from 1 to 5000000/],
  [`a: ${"[".repeat(100_000)}`, /limit of 20 levels/],
  [`${"- ".repeat(100_000)}a`, /limit of 20 levels/],
  [Array.from({ length: 1500 }, (_, i) => `${" ".repeat(i)}a:\n`).join(""), /limit of 20 levels/],
  [`k0: &a0 x\n${bomb}`, /limit of 1000000 values/],
  [`a: &a x\nb: [${"*a,".repeat(1001)}]\n`, /limit of 1000 aliases/],
  ["a: &a [*a]\n", /no finished anchor/],
  [`${CLEAN}#${"x".repeat(3e6)}`, /limit of 2 MB/],
])("fault %# is refused by name", (text, message) => {
  expect(() => load(text)).toThrow(message);
  expect(() => load(text)).toThrow(InputError);
});

test("schedules are read in milliseconds, or with a time zone", () => {
  expect(load(`${CLEAN}schedule: { every: 1h 30m }`).schedule).toMatchObject({ every: 5_400_000 });
  expect(load(`${CLEAN}schedule: { cron: 0 2 * * * }`).schedule).toMatchObject({
    cron: "0 2 * * *",
    timezone: "UTC",
  });
});

test.each([
  ["2*x1 < 3*x2", ["3*x2 > 2*x1"]],
  ["x1 <= 1.5 (x2 + x_3) / 2", ["3*x2 + 3*x3 >= 4*x1"]],
  ["-x1 + 1/2 > -x2", ["2*x2 + 1 > 2*x1"]],
  ["x6 == x1 >= 0.1", ["x1 = x6", "10*x1 >= 1"]],
])("the condition %s is %j", (text, spelled) => {
  expect(parseConditions(text).map(formatCondition)).toEqual(spelled);
  expect(spelled.flatMap(parseConditions)).toEqual(parseConditions(text));
});

describe("automaton files", () => {
  const file = (text) => writeFiles({ "graph.yaml": text });

  test("the shipped file is the built-in graph", () => {
    expect(readAutomatonFile(join(ROOT, "configs/eight-state.yaml")).document).toEqual(
      eightStateReference().document,
    );
  });

  test.each([
    [
      "entries: { a: 1 }\nstates:\n  1: [{ 1 2 3 4 6 5: 1 }, { 123456: 1 }]\n",
      /graph\.yaml:3: .*not one of the 24 permutations/,
    ],
    ["entries: { a: 1 }\nstates:\n  1: [{ 123456: 1 }, { 123456: 2 }]\n", /:3: .*there is no state 2/],
    ["entries: { a: 1 }\nstates:\n  1: [{ 123456: 1 }]\n", /:3: states\.1: a state is a list of two/],
    [
      "entries: { a: 3 }\nstates:\n  1: [{ 123456: 1 }, { 123456: 1 }]\n",
      /:1: entries\.a: there is no state 3/,
    ],
  ])("fault %# is refused by line", (text, message) => {
    expect(() => readAutomatonFile(file(text))).toThrow(message);
  });
});

test("a damaged config or automaton file gives a result or a clear error", () => {
  const graph =
    "name: g\nentries: { a: 1 }\nstates:\n  1: [{ 6 5 2 3 4 1: 2 }, { 123456: 1 }]\n  2: [{ 213654: 1 }, { 123456: 2 }]\n";
  const junk = fc.constantFrom(
    "",
    "\n",
    " ",
    "-",
    ":",
    ",",
    "[",
    "}",
    '"',
    "&a ",
    "*a",
    "!!int ",
    "? ",
    "0",
    "/",
    "~",
    "e9",
    "__proto__",
    "\t",
  );
  const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(4), junk), { minLength: 1, maxLength: 3 });
  const config = CLEAN.replace('    where: ["x1 >= x6"]\n', "").replace(/ {2}- ball.*\n/, "");
  fc.assert(
    fc.property(fc.boolean(), edits, (isConfig, changes) => {
      let text = isConfig ? config : graph;
      for (const [at, cut, insert] of changes)
        text = text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut);
      try {
        (isConfig ? loadConfig : readAutomatonFile)(writeConfig(text));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 1000 },
  );
});

test("any condition is read back from its spelling, or refused clearly", () => {
  const token = fc.constantFrom(..."x1 x2 x6 x7 2 0 1.5 . 1e900 + - * / ( ) < >= = ≤".split(" "));
  const side = fc.array(token, { minLength: 1, maxLength: 4 }).map((tokens) => tokens.join(" "));
  fc.assert(
    fc.property(side, side, (left, right) => {
      let conditions = [];
      try {
        conditions = parseConditions(`${left} < ${right}`);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      expect(conditions.map(formatCondition).flatMap(parseConditions)).toEqual(conditions);
    }),
    { numRuns: 5000 },
  );
});
