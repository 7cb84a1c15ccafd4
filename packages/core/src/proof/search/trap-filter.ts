// The test of trap.ts in doubles, to tell which sextuples are worth the exact one.
import { toNumber } from "../../exact/rational.ts";
import { turnOf, type Word } from "../word.ts";
import { FROM, scaleAfter, stepInto, turn } from "./floats.ts";

/** Traps are narrow: one round moves no entry of a trapped sextuple by more than this share of x1. */
const MAX_DRIFT = 0.15;

const ROUNDS = 5;

/** Whether c > a + b for the five terms from u[at], as `staysPositive` decides exactly. */
function seemsPositive(u: Float64Array, at: number, t: number): boolean {
  const s = t * t - 2;
  const first = u[at] - s * u[at + 1] + u[at + 2];
  const second = u[at + 1] - s * u[at + 2] + u[at + 3];
  const third = u[at + 2] - s * u[at + 3] + u[at + 4];
  const c = (first - t * second + third) / ((2 - s) * (2 - t));
  const y1 = (first - (2 - s) * c) / (t - s);
  const y2 = (second - (2 - s) * c) / (t - s);
  return c > amplitude(y1, y2, t) + amplitude(u[at + 1] - c - y1, u[at + 2] - c - y2, s);
}

function amplitude(v: number, w: number, r: number): number {
  return Math.sqrt(Math.abs(v * v + w * w - r * v * w) / (1 - (r * r) / 4));
}

/** For each of the four labellings, the 6 × 6 matrix that takes x to M − 1 of x so labelled. */
function driftsOf(word: Word): Float64Array {
  const drifts = new Float64Array(4 * 36);
  for (let column = 0; column < 6; column++) {
    const image = new Float64Array(6).fill(1, column, column + 1);
    turn(image, word);
    image[column] -= 1;
    for (let row = 0; row < 24; row++) drifts[6 * row + FROM[row - (row % 6) + column]] = image[row % 6];
  }
  return drifts;
}

/** The word must be a rotation. */
export class TrapFilter {
  private readonly t: number;
  private readonly drifts: Float64Array;
  private readonly turning = new Float64Array(6);
  /** By step, then by shorter edge, then by round. */
  private readonly margins: Float64Array;

  constructor(readonly word: Word) {
    this.t = toNumber(turnOf(word));
    this.drifts = driftsOf(word);
    this.margins = new Float64Array(5 * ROUNDS * word.length);
  }

  /** Which of the four labellings with the same edge 1 seems to be trapped; −1 if none. */
  labellingOf(x: Float64Array, at: number): number {
    for (let labelling = 0; labelling < 4; labelling++) {
      if (this.comesBack(x, at, labelling) && this.seemsTrapped(x, at, labelling)) return labelling;
    }
    return -1;
  }

  private comesBack(x: Float64Array, at: number, labelling: number): boolean {
    const { drifts } = this;
    for (let row = 36 * labelling; row < 36 * labelling + 36; row += 6) {
      let drift = 0;
      for (let i = 0; i < 6; i++) drift += drifts[row + i] * x[at + i];
      if (Math.abs(drift) > MAX_DRIFT * x[at]) return false;
    }
    return true;
  }

  private seemsTrapped(x: Float64Array, at: number, labelling: number): boolean {
    const { word, turning, margins } = this;
    for (let i = 0; i < 6; i++) turning[i] = x[at + FROM[6 * labelling + i]];
    for (let round = 0; round < ROUNDS; round++) {
      for (let index = 0; index < word.length; index++) {
        stepInto(turning, 0, turning, 0, word[index], scaleAfter(index + 1));
        for (let edge = 0; edge < 5; edge++) {
          const margin = turning[0] - turning[edge + 1];
          if (margin <= 0) return false;
          margins[ROUNDS * (5 * index + edge) + round] = margin;
        }
      }
    }
    for (let from = 0; from < margins.length; from += ROUNDS) {
      if (!seemsPositive(margins, from, this.t)) return false;
    }
    return true;
  }
}
