// A square grid of integer sextuples in which two entries vary and four are fixed.
import { abs, bitLength, maxOf, Q, type Sextuple } from "@mleb/core";

/** Points per side. The centre is the point in column and row `SIDE / 2`. */
export const SIDE = 480;

export interface Slice {
  /** The sextuple that the reader chose, times `scale`. */
  readonly centre: Sextuple;
  readonly scale: Q.Rational;
  /** The positions that rise to the right and upwards. */
  readonly axes: readonly [number, number];
  readonly step: bigint;
}

/** The largest entry of a centre has between these many bits: fine enough to zoom, short enough to be fast. */
const LEAST_BITS = 24;
const MOST_BITS = 32;

/** `reach` is half the side, as a share of the largest entry. A centre with longer entries is rounded. */
export function sliceThrough(x: Sextuple, axes: readonly [number, number], reach: number): Slice {
  const bits = bitLength(maxOf(x.map(abs)));
  const up = 1n << BigInt(Math.max(0, LEAST_BITS - bits));
  const down = 1n << BigInt(Math.max(0, bits - MOST_BITS));
  const centre = x.map((entry) => (entry * up) / down);
  // An odd step meets the ties of a centre with small entries only where the centre has them.
  const step = BigInt(Math.floor((2 * reach * Number(maxOf(centre.map(abs)))) / SIDE)) | 1n;
  return { centre, scale: Q.rational(up, down), axes, step };
}

export function cellAt(column: number, row: number): number {
  return row * SIDE + column;
}

export function columnAndRow(cell: number): [number, number] {
  return [cell % SIDE, Math.floor(cell / SIDE)];
}

export function pointAt({ centre, axes, step }: Slice, cell: number): Sextuple {
  const [column, row] = columnAndRow(cell);
  const x = [...centre];
  x[axes[0]] += step * BigInt(column - SIDE / 2);
  x[axes[1]] += step * BigInt(SIDE / 2 - row);
  return x;
}

/** An entry of a point, in the units of the sextuple that the reader chose. */
export function inGivenUnits({ scale }: Slice, entry: bigint): number {
  return Q.toNumber(Q.divide(Q.rational(entry), scale));
}
