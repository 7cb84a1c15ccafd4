import { readFileSync } from "node:fs";
import { InputError } from "@mleb/core";
import { formatCsv, loadConfig } from "@mleb/discovery";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mleb, scratch } from "../../../test/support/cli.ts";
import { atlasOf, writeFiles } from "../../../test/support/files.ts";
import { searchedSextuples } from "../src/config/points.ts";

const configWith = (csv, extra = "") =>
  writeFiles({ "config.yaml": `regions:\n  - points: shapes.csv\n    ${extra}\n`, "shapes.csv": csv });
const read = (csv, extra?) => searchedSextuples(loadConfig(configWith(csv, extra)).regions[0].points);

const ROWS = "15,13,12,11,10,14\n8,4.1,4,3.2,3.1,3\n";
const HEADER = "x1,x2,x3,x4,x5,x6\n";
const labelled = `name,${HEADER}a,15,13,12,11,10,14\n"b, c",8,4.1,4,3.2,3.1,3\n`;

test.each([
  ["no header", ROWS],
  ["a byte-order mark and Windows line ends", `\ufeff${HEADER}${ROWS}`.replaceAll("\n", "\r\n")],
  ["UTF-16 and tabs", Buffer.from(`\ufeff${HEADER}${ROWS}`.replaceAll(",", "\t"), "utf16le")],
  ["a title and empty rows", `My shapes, 2026\n\n,,,,,\n${HEADER}\n${ROWS},,,,,\n\n`],
  ["other case and spaces in the header", ` X1 , X 2,x_3,X4,x5,x6\n${ROWS}`],
  ["labels", labelled],
  ["a total", `${labelled}Total,23,17.1,16,14.2,13.1,17\n`],
  ["labels and no header", "a,15,13,12,11,10,14,first\nb,8,4.1,4,3.2,3.1,3,second\n"],
  [
    "a numeric label and columns out of order",
    "id,x6,x1,x2,x3,x4,x5\n1,14,15,13,12,11,10\n2,3,8,4.1,4,3.2,3.1\n",
  ],
  ["semicolons with decimal commas", `sep=;\n${HEADER}${ROWS}`.replaceAll(",", ";").replaceAll(".", ",")],
  ["quoted decimal commas", '15,13,12,11,10,14\n8,"4,1",4,"3,2","3,1",3\n'],
  [
    "NumPy's layout",
    "# x1 x2 x3 x4 x5 x6\n1.5e+01  13 12 11 10 14\n# a comment, 1 2 3\n  8 4.1 4 3.2 3.1 3\n",
  ],
  ["brackets", "(15, 13, 12, 11, 10, 14),\n[8, 4.1, 4, 3.2, 3.1, 3]\n"],
  ["exponents, underscores and fractions", "15e6,13_000_000,12e6,11e6,1e7,14e6\n8,41/10,4,3.2,3.1,3\n"],
  [
    "a row of units and a repeated header",
    `${HEADER}mm2,mm2,mm2,mm2,mm2,mm2\n${ROWS.replace("\n", `\n${HEADER}`)}`,
  ],
])("a table with %s gives the same points", (_, csv) => {
  expect(read(csv)).toEqual(["15,13,12,11,10,14", "80,41,40,32,31,30"]);
});

test.each([
  ["l1,l2,l3,l4,l5,l6\n1,1,sqrt(2),sqrt(2),1,sqrt(2)\n", ""],
  ["Length AB,Length AC,Length AD,Length BC,Length BD,Length CD\n1,1,1,sqrt(2),sqrt(2),sqrt(2)\n", ""],
  ["1,1,sqrt(2),sqrt(2),1,sqrt(2)\n", "form: lengths"],
  ["Ax,Ay,Az,Bx,By,Bz,Cx,Cy,Cz,Dx,Dy,Dz\n0,0,0,\u22121,0,0,0,1,0,0,0,1\n", ""],
  ["x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4\n0,0,0,-1,0,0,0,1,0,0,0,1\n", ""],
  ["0,0,0,1,0,0,0,1,0,0,0,1\n", "form: vertices"],
])("lengths and coordinates are read when %j or %j says so", (csv, extra) => {
  expect(read(csv, extra)).toEqual(["1,1,2,2,1,2"]);
});

test.each([
  [`${HEADER}${ROWS}1,2,3\n`, /shapes\.csv:4: column 4 has no number/],
  [`${HEADER}15,13,twelve,11,10,14\n`, /shapes\.csv:2: "twelve" is not a number/],
  [`15,13,twelve,11,10,14\n${ROWS}`, /shapes\.csv:1: this row has 5 numbers/],
  [`${ROWS}8,4,1,4,3,3,3\n`, /shapes\.csv:3: this row has 7 cells/],
  ["1,15,13,12,11,10,14\n", /7 numbers, not 6; name their columns/],
  ["0,0,0,1,0,0,0,1,0,0,0,1\n", /form: vertices/],
  [`AB,AC,BC,BD,AD,CD\n${ROWS}`, /lengths or their squares/],
  ['"1,269",358,833,"1,323",534,518\n', /ambiguous/],
  ["1,1,9,1,1,1\n", /no shapely points.*shapes\.csv:1/],
  [HEADER, /no rows/],
  ["1\n".repeat(1_100_000), /limit of 1,000,000 rows/],
])("fault %# is refused by name", (csv, message) => {
  expect(() => read(csv)).toThrow(message);
});

test("a points search writes each row's verdict, and reports flat rows and near ties by line", () => {
  const csv = `name,${HEADER}=1+1,15,13,12,11,10,14\nflat,1,2,1,2,1,1\nopen,10,16,12,16,8,6\nnear,1,0.9999,0.9,0.9,0.9,0.9\n`;
  const out = scratch();
  const { status, stdout, stderr } = mleb(["search", configWith(csv), "--out", out, "--json"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/shapes\.csv:3: .*degenerate/);
  expect(stderr).toMatch(/shapes\.csv:5: .*nearly tie/);
  expect(atlasOf(out).regions).toMatchObject([
    { name: "shapes.csv", samples: 3, finite: 1, exhaustive: true },
  ]);
  expect(parse(readFileSync(JSON.parse(stdout).pointFiles[0]), { columns: true })).toMatchObject([
    {
      line: "2",
      name: "'=1+1",
      verdict: "finite",
      classes: "37",
      family: "f-28b3626feb4bf9e3",
      relation: "same",
    },
    { line: "3", kind: "degenerate", verdict: "" },
    { line: "4", verdict: "undecided", family: "" },
    { line: "5", note: expect.stringMatching(/nearly tie/) },
  ]);
});

test("any text comes back from a CSV, and never as a formula", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=+-@a1",; \t\r\n') }), (text) => {
      const [[, cell]] = parse(formatCsv([["label", text]]), { record_delimiter: "\n" });
      expect([text, `'${text}`]).toContain(cell);
      expect(cell).not.toMatch(/^\s*([=+@]|-(?!\d+$))/);
    }),
    { numRuns: 1000 },
  );
});

test("any table gives points or a clear error", () => {
  const cell = fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: 7, max: 12 }).map(String) },
    fc.constantFrom("", "x1", '"', "#", "1,5", "(", "]", "1e999", "-", "√"),
  );
  const row = fc
    .tuple(fc.array(cell, { minLength: 5, maxLength: 7 }), fc.constantFrom(",", ",", ";", "\t", " "))
    .map(([cells, gap]) => cells.join(gap));
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
      let points: string[];
      try {
        points = read(rows.join("\n"));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(points.length).toBeGreaterThan(0);
    }),
    { numRuns: 1000 },
  );
});
