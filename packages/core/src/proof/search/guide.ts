// Tells how far a shape seems to be from a trap. scripts/find-words.ts learns it from earlier searches.
import { FROM } from "./floats.ts";

/** The guide has two grids over the five ratios x2/x1 … x6/x1, with this many cells along each. */
export const COARSE_SIDE = 12;
export const FINE_SIDE = 2 * COARSE_SIDE;

/** A cost is 1 to 52, and three more make a trap half as likely. */
export const COST_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** For a cell that no grid knows. */
export const UNKNOWN_COST = 36;

/** The cell of a sextuple whose first entry is 1, labelled so that x2 is the greatest of x2 … x5. */
export function cellOf(x: Float64Array, at: number, side: number): number {
  let from = 0;
  for (let k = 6; k < 24; k += 6) if (x[at + FROM[k + 1]] > x[at + FROM[from + 1]]) from = k;
  let cell = 0;
  for (let i = 1; i < 6; i++) cell = cell * side + Math.min(side - 1, (x[at + FROM[from + i]] * side) | 0);
  return cell;
}

/** Costs by cell, 0 where unknown. */
export function emptyGrid(side: number): Uint8Array {
  return new Uint8Array(side * side * side * side * side);
}

/** The text has a letter for each cost. A number before it skips that many cells. */
export function readGrid(text: string, side: number): Uint8Array {
  const grid = emptyGrid(side);
  let cell = 0;
  let skipped = 0;
  for (const character of text) {
    if (character <= "9") {
      skipped = 10 * skipped + Number(character);
      continue;
    }
    grid[cell + skipped] = COST_LETTERS.indexOf(character) + 1;
    cell += skipped + 1;
    skipped = 0;
  }
  return grid;
}

export interface Guide {
  readonly coarse: Uint8Array;
  readonly fine: Uint8Array;
}

export function costOf({ coarse, fine }: Guide, x: Float64Array, at: number): number {
  return fine[cellOf(x, at, FINE_SIDE)] || coarse[cellOf(x, at, COARSE_SIDE)] || UNKNOWN_COST;
}
