// Recognises a class met before, however long its entries are, by their residues modulo a prime.
// Within one orbit, equal classes have equal entries once they are scaled to equal volume. Two classes
// that share a key cost the search one of them, and can never make a proof wrong.
import type { Sextuple } from "../../sextuple/sextuple.ts";
import type { Step } from "../word.ts";
import { FROM } from "./rounded.ts";

/** Small enough for a step times a residue to be exact in a double. */
const PRIME = 33_554_383;
const SIXTEENTH = (PRIME + 1) / 16;

const WEIGHTS = Int32Array.of(0x2545f491, 0x6c8e9cf5, 0x1b873593, 0x4cf5ad43, 0x27d4eb2f, 0x165667b1);

export function writeResidues(residues: Float64Array, to: number, x: Sextuple): void {
  for (let i = 0; i < 6; i++) residues[to + i] = Number(x[i] % BigInt(PRIME));
}

const child = new Float64Array(6);

/** As `takeStep`. Dividing by 16 at every third step keeps the volume; `depth` is the child's. */
export function stepResidues(x: Float64Array, to: number, at: number, step: Step, depth: number): void {
  const toC = 2 * (x[at + 1] + x[at + 2]) - x[at];
  const toD = 2 * (x[at + 3] + x[at + 4]) - x[at];
  const isFirst = step < 24;
  child[0] = x[at];
  child[1] = isFirst ? 4 * x[at + 1] : toC;
  child[2] = isFirst ? toC : 4 * x[at + 2];
  child[3] = isFirst ? toD : 4 * x[at + 3];
  child[4] = isFirst ? 4 * x[at + 4] : toD;
  child[5] = 4 * x[at + 5];
  const scale = depth % 3 === 0 ? SIXTEENTH : 1;
  for (let i = 0; i < 6; i++) {
    const entry = scale * child[FROM[6 * (step % 24) + i]];
    x[to + i] = entry - PRIME * Math.floor(entry / PRIME);
  }
}

/** The same for the four labellings that keep edge 1 in place. Never 0. */
export function keyOfResidues(residues: Float64Array, at: number): number {
  let sum = 0;
  for (let from = 0; from < 24; from += 6) {
    let mixed = 0;
    for (let i = 0; i < 6; i++) mixed = (mixed + Math.imul(WEIGHTS[i], residues[at + FROM[from + i]])) | 0;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    sum = (sum + (mixed ^ (mixed >>> 13))) | 0;
  }
  return sum || 1;
}
