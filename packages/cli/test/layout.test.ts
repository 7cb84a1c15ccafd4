import { execFileSync } from "node:child_process";
import { formatSextuple, parseTetrahedron } from "@mleb/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fields, fit, table, WIDTH } from "../src/layout.ts";

const entry = fc
  .integer({ min: 1, max: 260 })
  .chain((digits) => fc.bigInt(10n ** BigInt(digits - 1), 10n ** BigInt(digits)));
const sextuple = fc.array(entry, { minLength: 6, maxLength: 6 });
const widest = (lines) => Math.max(...lines.map((line) => line.length));

test("a sextuple of any length fits, and reads back with or without a shell's help", () => {
  fc.assert(
    fc.property(sextuple, fc.nat(80), (x, room) => {
      const text = formatSextuple(x);
      const label = "a".repeat(room + 1);
      const layouts = [
        fit(`${label} ${text}`),
        fields([[label, text]]),
        table([[label, text]], "ll"),
        table(
          [
            ["Class", "Form", "Share"],
            [label, text, "all"],
          ],
          "llr",
          { headed: true },
        ),
      ];
      for (const lines of layouts) {
        expect(widest(lines)).toBeLessThanOrEqual(WIDTH);
        const [copied] = /\(.*\)/s.exec(lines.join("\n"));
        expect(parseTetrahedron(copied).sextuple).toEqual(x);
        expect(parseTetrahedron(copied.replaceAll("\\\n", "")).sextuple).toEqual(x);
      }
    }),
    { numRuns: 100 },
  );
});

test("a sextuple that fits a line is not broken", () => {
  expect(fit(`${"word ".repeat(18)}(15, 13, 12, 11, 10, 14)/4.`)[1]).toBe("  (15, 13, 12, 11, 10, 14)/4.");
});

test.each([20, 93, 192, 193, 194, 195, 300])(
  "a command with a word of %i letters means the same to a shell",
  (length) => {
    const words = ["search", "x".repeat(length), "--out", "my folder", "y".repeat(60), "--seed", "1"];
    const lines = fit(`  mleb ${words.map((word) => (word.includes(" ") ? `'${word}'` : word)).join(" ")}`);
    expect(widest(lines)).toBeLessThanOrEqual(WIDTH);
    const script = `mleb() { printf '%s\\n' "$@"; }\n${lines.join("\n")}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(`${words.join("\n")}\n`);
  },
);

test("a table that is too wide names each cell", () => {
  const long = "9".repeat(60);
  expect(
    table(
      [
        ["Class", "Before", "After"],
        ["1", long, long],
      ],
      "rlr",
      { headed: true },
    ),
  ).toEqual(["Class 1", `  Before  ${long}`, `  After   ${long}`]);
});
