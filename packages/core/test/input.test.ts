import { canonicalForm, InputError, nearTieWarning, parseTetrahedron, parseWhole } from "@mleb/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const read = (text, form?) => parseTetrahedron(text, form).sextuple.join();
const shapeOf = (text, form?) => canonicalForm(parseTetrahedron(text, form).sextuple).join();

test.each([
  "15,13,12,11,10,14",
  "(15, 13, 12, 11, 10, 14)",
  "[15 13 12 11 10 14]",
  "{15,13,12,11,10,14}",
  " 15\t13\t12\t11\t10\t14\r\n",
  "15;13;12;11;10;14",
  "x = (15, 13, 12, 11, 10, 14).",
  "array([15., 13., 12., 11., 10., 14.])",
  "$\\left(15,\\,13,\\,12,\\,11,\\,10,\\,14\\right)$",
  '["15", "13", "12", "11", "10", "14"]',
  "1.5e1, 26/2, 1_2, +11, 10.0, 14,",
  "\ufeff15，13，12，11，10，14",
  "[Fraction(30, 2), 13, 12, 11, 10, 14]",
])("%j is the paper's sextuple", (text) => {
  expect(read(text)).toBe("15,13,12,11,10,14");
});

test("decimals are exact, with points or commas", () => {
  expect(read("0.1 0.2 0.3 1/3 0.1 0.1")).toBe("3,6,9,10,3,3");
  expect(read("1,5; 1,3; 1,2; 1,1; 1; 1,4")).toBe("15,13,12,11,10,14");
  expect(parseTetrahedron(`1.${"0".repeat(50)}1,1,1,1,1,1`).sextuple[0]).toBe(10n ** 51n + 1n);
});

test("lengths and vertices may hold square roots", () => {
  expect(shapeOf("sqrt(2), Sqrt[2], √2, 1, 1, 1", "lengths")).toBe("2,2,2,1,1,1");
  expect(shapeOf("(0,0,0), (\u22121,0,0), (0,\u22121,0), (0,0,1)", "vertices")).toBe("2,2,2,1,1,1");
  expect(shapeOf("{{0,0,0},{1,0,0},{1/2,Sqrt[3]/2,0},{1/2,Sqrt[3]/6,Sqrt[2/3]}}", "vertices")).toBe(
    "1,1,1,1,1,1",
  );
});

test.each([
  ["1,2,3", /6 numbers.*has 3/],
  ["1,2,3,4,5,six", /"six" is not a number/],
  ["1,2,3,,5,6", /empty entry/],
  ["1/0,2,3,4,5,6", /divides by zero/],
  ["(1,2,3,4,5,6", /not closed/],
  ["sqrt(2),1,1,1,1,1", /--lengths/],
  ["1,269 358 833 1,323 534 518", /ambiguous/],
  ["1e999999999,1,1,1,1,1", /limit of 1000 digits/],
  [`${"9".repeat(1001)},1,1,1,1,1`, /limit of 1000 digits/],
])("%.40s is refused", (text, message) => {
  expect(() => parseTetrahedron(text)).toThrow(message);
});

test("counts are read as people write them", () => {
  for (const text of ["1e6", "1_000_000", "1,000,000", "1 000 000", "1.0E+6"])
    expect(parseWhole(text, 1, 1e9)).toBe(1e6);
  expect(() => parseWhole("1.000", 1, 1e9)).toThrow(/ambiguous/);
  expect(() => parseWhole("2.5", 1, 1e9)).toThrow(/not a whole number/);
});

test("rounded decimals that nearly tie get a warning, and exact input none", () => {
  const warning = (text, form) => nearTieWarning(parseTetrahedron(text, form));
  expect(warning("0,0,0, 1,0,0, 0.5,0.866,0, 0.5,0.289,0.816", "vertices")).toMatch(/nearly tie/);
  expect(warning("1.414, 1.4142, 1.414, 1, 1, 1", "lengths")).toMatch(/nearly tie/);
  expect(warning("1.5, 1.3, 1.2, 1.1, 1, 1.4", "squared")).toBeNull();
  expect(warning("1000001, 1000000, 900000, 900000, 900000, 900000", "squared")).toBeNull();
});

test("any text gives a tetrahedron or a clear error", () => {
  const piece = fc.constantFrom(
    ..."0 1 7 12 0.5 . e E - + / * _ ( ) [ ] { } sqrt √ \\frac = ; Fraction( 1e400 1e-400 \u2212".split(" "),
    " ",
  );
  const item = fc.oneof(
    { weight: 6, arbitrary: fc.nat(20).map(String) },
    fc.array(piece, { maxLength: 6 }).map((parts) => parts.join("")),
  );
  const list = fc
    .constantFrom(6, 12)
    .chain((length) => fc.array(item, { minLength: length, maxLength: length }).map(String));
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.oneof(list, fc.string({ unit: "binary" })),
      fc.constantFrom("squared", "lengths", "vertices"),
      (text, form) => {
        try {
          nearTieWarning(parseTetrahedron(text, form));
          outcomes.add("read");
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          outcomes.add("refused");
        }
      },
    ),
    { numRuns: 5000 },
  );
  expect(outcomes.size).toBe(2);
});
