// Sextuples in doubles, six to a stretch of a flat array. They only suggest: nothing here decides a verdict.
// Only + − × ÷ and √ are used, which round alike on every machine.
import { POSITIONS } from "../../sextuple/permutation.ts";
import type { Step, Word } from "../word.ts";

/** Permutation p puts the entry at FROM[6p + i] at i. */
export const FROM: Uint8Array = Uint8Array.from(POSITIONS.flat());

const child = new Float64Array(6);

/** As `takeStep`, times `scale`. The source and the target may be the same place. */
export function stepInto(
  target: Float64Array,
  to: number,
  x: Float64Array,
  at: number,
  step: Step,
  scale = 1,
): void {
  const toC = 2 * (x[at + 1] + x[at + 2]) - x[at];
  const toD = 2 * (x[at + 3] + x[at + 4]) - x[at];
  const isFirst = step < 24;
  child[0] = x[at];
  child[1] = isFirst ? 4 * x[at + 1] : toC;
  child[2] = isFirst ? toC : 4 * x[at + 2];
  child[3] = isFirst ? toD : 4 * x[at + 3];
  child[4] = isFirst ? 4 * x[at + 4] : toD;
  child[5] = 4 * x[at + 5];
  const from = 6 * (isFirst ? step : step - 24);
  for (let i = 0; i < 6; i++) target[to + i] = scale * child[FROM[from + i]];
}

/** Dividing by 16 at every third step keeps the volume. `count` is the steps taken, this one included. */
export function scaleAfter(count: number): number {
  return count % 3 === 0 ? 1 / 16 : 1;
}

/** The Cayley–Menger determinant of a sextuple whose first entry is 1. The regular tetrahedron has 4. */
export function roughCayleyMenger(x: Float64Array, at: number): number {
  const ac = x[at + 1];
  const ad = x[at + 4];
  const s = 1 + ac - x[at + 2];
  const t = 1 + ad - x[at + 3];
  const u = ac + ad - x[at + 5];
  return 2 * (4 * ac * ad + s * t * u - u * u - ac * t * t - ad * s * s);
}

/** Takes x to Mx, in place. */
export function turn(x: Float64Array, word: Word): void {
  for (const [index, step] of word.entries()) stepInto(x, 0, x, 0, step, scaleAfter(index + 1));
}
