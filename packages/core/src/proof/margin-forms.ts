// The quantities of trap.ts as exact linear forms of the start, for a test that is made once per word.
import * as Q from "../exact/rational.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { type Angles, anglesOf, isRotated, rounds, without } from "./trap.ts";
import { hasInfiniteOrder, takeStep, turnOf, type Word } from "./word.ts";

type Form = readonly Q.Rational[];

/** weight·form(x)². A wave's squared amplitude is the sum of two. */
interface Square {
  readonly form: Form;
  readonly weight: Q.Rational;
}

/** One margin of the theorem, up to a positive factor: its c, and its two waves. */
export interface MarginForms {
  readonly steady: Form;
  readonly waves: readonly (readonly Square[])[];
}

const UNITS: readonly Sextuple[] = [0, 1, 2, 3, 4, 5].map((unit) =>
  [0, 1, 2, 3, 4, 5].map((i) => (i === unit ? 1n : 0n)),
);

/** `terms` has the margin's first five terms for each unit vector. */
function formsOf(terms: readonly bigint[][], { one, t, s }: Angles): MarginForms {
  const scale = (2n * one - t) * (2n * one - s);
  const constants = terms.map((u) => without(t, one, without(s, one, u))[0]);
  const wave = (r: bigint, other: bigint): Square[] => {
    const pairs = terms.map((u, unit) =>
      without(
        other,
        one,
        u.map((value) => scale * value - constants[unit]),
      ),
    );
    const over = (numerator: bigint): Q.Rational => ({ numerator, denominator: t > s ? t - s : s - t });
    // (v² − r·v·w + w²) / (1 − r²/4) = v² + (2w − r·v)² / (4 − r²)
    return [
      { form: pairs.map(([v]) => over(v)), weight: Q.rational(1n) },
      {
        form: pairs.map(([v, w]) => over(2n * one * w - r * v)),
        weight: Q.rational(1n, 4n * one * one - r * r),
      },
    ];
  };
  return { steady: constants.map((constant) => Q.rational(constant)), waves: [wave(t, s), wave(s, t)] };
}

/** Five margins for each step. Throws unless the word rotates every sextuple, through an irrational angle. */
export function marginForms(word: Word): MarginForms[] {
  const t = turnOf(word);
  const angles = anglesOf(t);
  if (!hasInfiniteOrder(t) || !UNITS.every((unit) => isRotated(rounds(unit, word, 6), angles)))
    throw new RangeError("the word is no rotation of infinite order");
  let turning = UNITS.map((unit) => rounds(unit, word, 5));
  return word.flatMap((step) => {
    const margins = [1, 2, 3, 4, 5].map((position) =>
      formsOf(
        turning.map((all) => all.map((x) => x[0] - x[position])),
        angles,
      ),
    );
    turning = turning.map((all) => all.map((x) => takeStep(x, step)));
    return margins;
  });
}
