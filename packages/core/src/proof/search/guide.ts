// Tells how far a shape seems to be from a trap. scripts/find-words.ts learns it from earlier searches.
// It is a tree of cubes over the five ratios x2/x1 … x6/x1, in which a cube is whole or cut into 32.
import { FROM } from "./rounded.ts";

/** The finest cubes are this many to a side, after LEVELS halvings. */
export const SIDE = 64;
export const LEVELS = 6;

/** The first halvings are looked up at once. */
export const ROOT_LEVELS = 3;
export const ROOT_CUBES = 1 << (5 * ROOT_LEVELS);

/** A cost is 0 to 51, and three more make a trap half as likely. */
export const COST_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The root's cubes, and then runs of 32. An entry is a cost, or minus the start of the cube's parts. */
export type Guide = Int32Array;

/** Which of the SIDE stretches a ratio from 0 to 1 is in. No simple fraction lies on a border. */
export function stretchOf(ratio: number): number {
  return (ratio * (SIDE - 0.001)) | 0;
}

/** By stretch: its bits, five places apart. */
const SPREAD = Int32Array.from({ length: SIDE }, (_, stretch) => Number.parseInt(stretch.toString(2), 32));

/** The finest cube with these five stretches: five bits for each halving, the first halving highest. */
export function cubeAt(ac: number, bc: number, bd: number, ad: number, cd: number): number {
  return (SPREAD[ac] << 4) | (SPREAD[bc] << 3) | (SPREAD[bd] << 2) | (SPREAD[ad] << 1) | SPREAD[cd];
}

export function cubeOf(x: Float64Array, at: number): number {
  const stretch = (i: number): number => stretchOf(x[at + i]);
  return cubeAt(stretch(1), stretch(2), stretch(3), stretch(4), stretch(5));
}

export function costOfCube(guide: Guide, cube: number): number {
  let shift = 5 * (LEVELS - ROOT_LEVELS);
  let entry = guide[cube >> shift];
  while (entry < 0) {
    shift -= 5;
    entry = guide[((cube >> shift) & 31) - entry];
  }
  return entry;
}

const labelled = new Float64Array(6);

/** For a sextuple whose first entry is 1 and its greatest, in any of its four labellings. */
export function costOf(guide: Guide, x: Float64Array, at: number): number {
  let from = 0;
  for (let k = 6; k < 24; k += 6) if (x[at + FROM[k + 1]] > x[at + FROM[from + 1]]) from = k;
  for (let i = 1; i < 6; i++) labelled[i] = Math.max(0, Math.min(1, x[at + FROM[from + i]]));
  return costOfCube(guide, cubeOf(labelled, 0));
}

/**
 * A cut cube is "(", the letter of its parts' usual cost, the other parts, and ")". A whole part is a
 * letter. A number before a part skips that many.
 */
export function readGuide(text: string): Guide {
  const guide = new Int32Array(ROOT_CUBES + 32 * (text.split("(").length - 2));
  let read = 0;
  let used = 0;
  const readParts = (count: number): number => {
    const start = used;
    used += count;
    guide.fill(COST_LETTERS.indexOf(text[read + 1]), start, used);
    read += 2;
    for (let part = start; text[read] !== ")"; part++) {
      let skipped = 0;
      for (; text[read] >= "0" && text[read] <= "9"; read++) skipped = 10 * skipped + Number(text[read]);
      part += skipped;
      guide[part] = text[read] === "(" ? -readParts(32) : COST_LETTERS.indexOf(text[read++]);
    }
    read++;
    return start;
  };
  readParts(ROOT_CUBES);
  return guide;
}
