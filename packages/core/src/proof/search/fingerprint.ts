// Recognises a class met before, however long its entries are, by their residues modulo a prime.
// Within one orbit, equal classes have equal entries once they are scaled to equal volume. Two classes
// that share a fingerprint cost the search one of them, and can never make a proof wrong.
import type { Sextuple } from "../../sextuple/sextuple.ts";
import type { Step } from "../word.ts";
import { FROM, scaleAfter, stepInto } from "./floats.ts";

/** Small enough for a step times a residue to be exact in a double. */
const PRIME = 33_554_383;
const SIXTEENTH = (PRIME + 1) / 16;

const WEIGHTS = Int32Array.of(0x2545f491, 0x6c8e9cf5, 0x1b873593, 0x4cf5ad43, 0x27d4eb2f, 0x165667b1);

export function writeResidues(residues: Float64Array, to: number, x: Sextuple): void {
  for (let i = 0; i < 6; i++) residues[to + i] = Number(x[i] % BigInt(PRIME));
}

/** `depth` is the child's. */
export function stepResidues(
  residues: Float64Array,
  to: number,
  at: number,
  step: Step,
  depth: number,
): void {
  stepInto(residues, to, residues, at, step, scaleAfter(depth) === 1 ? 1 : SIXTEENTH);
  for (let i = to; i < to + 6; i++) residues[i] -= PRIME * Math.floor(residues[i] / PRIME);
}

/** The same for the four labellings that keep edge 1 in place. Never 0. */
export function fingerprint(residues: Float64Array, at: number): number {
  let sum = 0;
  for (let from = 0; from < 24; from += 6) {
    let mixed = 0;
    for (let i = 0; i < 6; i++) mixed = (mixed + Math.imul(WEIGHTS[i], residues[at + FROM[from + i]])) | 0;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    sum = (sum + (mixed ^ (mixed >>> 13))) | 0;
  }
  return sum || 1;
}

const FIRST_SIZE = 4096;

/** A set of fingerprints, by open addressing. */
export class FingerprintSet {
  private table = new Int32Array(FIRST_SIZE);
  private size = 0;

  clear(): void {
    this.table = this.table.length === FIRST_SIZE ? this.table.fill(0) : new Int32Array(FIRST_SIZE);
    this.size = 0;
  }

  /** Whether it is new. */
  add(print: number): boolean {
    const { table } = this;
    let slot = print & (table.length - 1);
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) if (table[slot] === print) return false;
    table[slot] = print;
    if (2 * ++this.size > table.length) this.grow();
    return true;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(4 * old.length);
    this.size = 0;
    for (let slot = 0; slot < old.length; slot++) if (old[slot] !== 0) this.add(old[slot]);
  }
}
