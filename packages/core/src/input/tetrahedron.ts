import { InputError, quote } from "../errors.ts";
import { bitLength } from "../exact/integers.ts";
import * as Q from "../exact/rational.ts";
import { MAX_DIGITS } from "../limits.ts";
import { EDGES } from "../sextuple/permutation.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { multiplySurds, parseSurd, type Surd } from "./number.ts";
import { splitNumbers } from "./split-numbers.ts";

/** What the numbers are: six squared lengths, six lengths, or the x, y, z of A, B, C and D. */
export type InputForm = "squared" | "lengths" | "vertices";

/** One line of text, or its numbers in a list, which may be nested by vertex. */
export type TetrahedronInput =
  string | readonly (string | number | bigint | readonly (string | number | bigint)[])[];

export interface Tetrahedron {
  /** In the labelling that was given. The squared lengths are these integers over `denominator`. */
  readonly sextuple: Sextuple;
  readonly denominator: bigint;
  /** Twelve coordinates, if it was given by them. */
  readonly coordinates: readonly Surd[] | null;
  /** Half a unit in the last place of the longest decimal, relative to its size; 0 without decimals. */
  readonly rounding: number;
}

const EXPECTED: Readonly<Record<InputForm, readonly [number, string]>> = {
  squared: [6, "a sextuple has 6 numbers"],
  lengths: [6, "a tetrahedron has 6 edge lengths"],
  vertices: [12, "four vertices have 12 coordinates"],
};

/** Squaring and clearing denominators lengthen the entries; this bounds the result. */
const MAX_ENTRY_BITS = 4 * MAX_DIGITS * Math.log2(10);

const square = (value: Surd): Q.Rational => multiplySurds(value, value).coefficient;

function squaredDistance(coordinates: readonly Surd[], from: number, to: number): Q.Rational {
  let sum = Q.rational(0n);
  for (let axis = 0; axis < 3; axis++) {
    const [a, b] = [coordinates[3 * from + axis], coordinates[3 * to + axis]];
    const { coefficient: product, radicand } = multiplySurds(a, b);
    if (radicand !== 1n) {
      throw new InputError(
        `the ${"xyz"[axis]} coordinates of ${"ABCD"[from]} and ${"ABCD"[to]} have unlike square roots; give the lengths instead`,
      );
    }
    sum = Q.add(sum, Q.subtract(Q.add(square(a), square(b)), Q.add(product, product)));
  }
  return sum;
}

function squaredLengths(values: readonly Surd[], items: readonly string[], form: InputForm): Q.Rational[] {
  if (form === "vertices") return EDGES.map(([from, to]) => squaredDistance(values, from, to));
  return values.map((value, i) => {
    if (form === "lengths") {
      if (value.coefficient.numerator < 0n) throw new InputError(`the length ${quote(items[i])} is negative`);
      return square(value);
    }
    if (value.radicand === 1n) return value.coefficient;
    throw new InputError(
      `${quote(items[i])} is not rational; if these are lengths and not their squares, say so (--lengths)`,
    );
  });
}

function roundingOf(items: readonly string[]): number {
  const decimals = items.flatMap((item) => /\d*\.\d*[1-9]\d*/.exec(item) ?? []);
  const sizes = decimals.map((decimal) => Number(decimal.replace(".", "").replace(/^0+/, "").slice(0, 300)));
  return sizes.length === 0 ? 0 : 0.5 / Math.max(...sizes);
}

/** A tetrahedron from its numbers, each still as text. */
export function tetrahedronOf(items: readonly string[], form: InputForm): Tetrahedron {
  const [count, expected] = EXPECTED[form];
  if (items.length !== count) throw new InputError(`${expected}, not ${items.length}`);
  const values = items.map(parseSurd);
  const { integers, denominator } = Q.overCommonDenominator(squaredLengths(values, items, form));
  if (integers.some((entry) => bitLength(entry) > MAX_ENTRY_BITS)) {
    throw new InputError(`over one denominator, the entries pass the limit of ${4 * MAX_DIGITS} digits`);
  }
  return {
    sextuple: integers,
    denominator,
    coordinates: form === "vertices" ? values : null,
    rounding: roundingOf(items),
  };
}

function textOf(item: string | number | bigint): string {
  if (typeof item === "number" && Number.isInteger(item) && !Number.isSafeInteger(item)) {
    throw new InputError(`${item} is too large to be exact as a number; pass a string or a bigint`);
  }
  return String(item);
}

export function parseTetrahedron(input: TetrahedronInput, form: InputForm = "squared"): Tetrahedron {
  if (!Object.hasOwn(EXPECTED, form))
    throw new InputError(`the form is squared, lengths or vertices, not ${quote(String(form))}`);
  if (typeof input === "string") return tetrahedronOf(splitNumbers(input, ...EXPECTED[form]), form);
  if (!Array.isArray(input)) throw new InputError("a tetrahedron is given as text or as a list of numbers");
  return tetrahedronOf(input.flat().map(textOf), form);
}
