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

/**
 * An entry for each of the root's cubes, and then the cut cubes. An entry is a cost, or else where a cut
 * cube starts, in units of ALIGNMENT. That holds the low and high 16 bits of a mask of its listed parts, the
 * cost of the other parts, and an entry for each listed one. A search waits for this memory more than for
 * anything else, so it is kept small.
 */
export type Guide = Uint16Array | Uint32Array;

const ALIGNMENT = 4;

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

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function costOfCube(guide: Guide, cube: number): number {
  let shift = 5 * (LEVELS - ROOT_LEVELS);
  let entry = guide[cube >> shift];
  while (entry >= ROOT_CUBES / ALIGNMENT) {
    shift -= 5;
    const at = ALIGNMENT * entry;
    // The part's own bit is the sign, and those of the parts before it are below.
    const upToPart = (guide[at] | (guide[at + 1] << 16)) << (31 - ((cube >> shift) & 31));
    entry = guide[at + 2 + (countBits(upToPart) & (upToPart >> 31))];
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
  const guide = new Uint32Array(ROOT_CUBES + 2 * text.length);
  const costByCode = new Uint8Array(128);
  for (let cost = 0; cost < COST_LETTERS.length; cost++) costByCode[COST_LETTERS.charCodeAt(cost)] = cost;
  let read = 2;
  let used = ROOT_CUBES;

  const readSkip = (): number => {
    let skip = 0;
    for (; text[read] >= "0" && text[read] <= "9"; read++) skip = 10 * skip + Number(text[read]);
    return skip;
  };
  const readEntry = (): number => {
    if (text[read] !== "(") return costByCode[text.charCodeAt(read++)];
    const entries = [0, 0, costByCode[text.charCodeAt(read + 1)]];
    read += 2;
    for (let part = 0; text[read] !== ")"; part++) {
      part += readSkip();
      entries[part >> 4] |= 1 << (part & 15);
      entries.push(readEntry());
    }
    read++;
    const start = Math.ceil(used / ALIGNMENT);
    used = ALIGNMENT * start;
    for (const entry of entries) guide[used++] = entry;
    return start;
  };

  guide.fill(costByCode[text.charCodeAt(1)], 0, ROOT_CUBES);
  for (let cube = 0; text[read] !== ")"; cube++) {
    cube += readSkip();
    guide[cube] = readEntry();
  }
  return new (used <= ALIGNMENT * 0x10000 ? Uint16Array : Uint32Array)(guide.subarray(0, used));
}
