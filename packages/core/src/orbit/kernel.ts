// The orbit in doubles, which hold integers exactly below 2^53. It numbers classes as `plainOrbit`
// does, allocates nothing per class, and gives up rather than round.
import { doubled } from "../doubled.ts";
import { maxOf } from "../exact/integers.ts";
import { POSITIONS } from "../sextuple/permutation.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import type { Orbit } from "./orbit.ts";

/** A child's entries, and all sums on the way to them, are at most 4 times the parent's longest. */
const EXACT_PARENT_LIMIT = 2 ** 51;

const FROM = Uint8Array.from(POSITIONS.flat());

/** The child at hand. */
const child = new Float64Array(6);

/** The least permutation that makes `child` lexicographically greatest. */
function greatestLabelling(): number {
  const longest = Math.max(child[0], child[1], child[2], child[3], child[4], child[5]);
  let best = -1;
  for (let position = 0; position < 6; position++) {
    if (child[position] !== longest) continue;
    for (let p = 4 * position; p < 4 * position + 4; p++) {
      if (best >= 0) {
        let i = 1;
        while (i < 5 && child[FROM[6 * p + i]] === child[FROM[6 * best + i]]) i++;
        if (child[FROM[6 * p + i]] <= child[FROM[6 * best + i]]) continue;
      }
      best = p;
    }
  }
  return best;
}

/** Buffers for orbits of up to `capacity` classes. An orbit is valid until the next `follow`. */
export class OrbitKernel {
  /** Class i is at 6i to 6i + 5. */
  private readonly forms: Float64Array;
  /** Open addressing. An entry is `epoch` plus a class; a smaller one is left from an earlier orbit. */
  private readonly table: Int32Array;
  private readonly longestMask: Uint8Array;
  private readonly firstCut: Int32Array;
  private childClass: Int32Array;
  private childPermutation: Uint8Array;
  private epoch = 1;
  private size = 0;

  constructor(readonly capacity: number) {
    this.forms = new Float64Array(6 * (capacity + 1));
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(3 * (capacity + 1))));
    this.longestMask = new Uint8Array(capacity);
    this.firstCut = new Int32Array(capacity);
    this.childClass = new Int32Array(2 * capacity + 2);
    this.childPermutation = new Uint8Array(2 * capacity + 2);
  }

  /** The orbit of a primitive shapely sextuple, or null if it leaves the range of exact doubles. */
  follow(root: Sextuple, maxClasses: number): Orbit | null {
    if (maxOf(root) >= EXACT_PARENT_LIMIT) return null;
    this.forget();
    for (let i = 0; i < 6; i++) child[i] = Number(root[i]);
    this.indexOfChild(greatestLabelling());

    const { forms, longestMask, firstCut } = this;
    const classAt = (index: number): Sextuple => Array.from(forms.subarray(6 * index, 6 * index + 6), BigInt);
    const newClassesByLevel: number[] = [];
    let slot = 0;
    for (let index = 0, levelEnd = 0; index < this.size; index++) {
      if (index === levelEnd) {
        newClassesByLevel.push(this.size - levelEnd);
        levelEnd = this.size;
      }
      const longest = forms[6 * index];
      if (longest >= EXACT_PARENT_LIMIT) return null;
      longestMask[index] = 0;
      firstCut[index] = slot >> 1;
      for (let position = 0; position < 6; position++) {
        if (forms[6 * index + position] !== longest) continue;
        longestMask[index] |= 1 << position;
        for (let side = 0; side < 2; side++) {
          this.bisect(index, position, side);
          this.record(slot++);
          if (this.size > maxClasses) return { closed: false, size: this.size, newClassesByLevel, classAt };
        }
      }
    }
    const { size, childClass, childPermutation } = this;
    return {
      closed: true,
      size,
      newClassesByLevel,
      classAt,
      longestMask,
      firstCut,
      childClass,
      childPermutation,
    };
  }

  /** Empties the table without touching it, until the epoch would overflow. */
  private forget(): void {
    this.epoch += this.size;
    this.size = 0;
    if (this.epoch < 2 ** 29) return;
    this.table.fill(0);
    this.epoch = 1;
  }

  private bisect(index: number, position: number, side: number): void {
    const { forms } = this;
    const at = 6 * index;
    const from = 24 * position;
    const ab = forms[at];
    const ac = forms[at + FROM[from + 1]];
    const bc = forms[at + FROM[from + 2]];
    const bd = forms[at + FROM[from + 3]];
    const ad = forms[at + FROM[from + 4]];
    const toC = 2 * (ac + bc) - ab;
    const toD = 2 * (bd + ad) - ab;
    child[0] = ab;
    child[1] = side === 0 ? 4 * ac : toC;
    child[2] = side === 0 ? toC : 4 * bc;
    child[3] = side === 0 ? toD : 4 * bd;
    child[4] = side === 0 ? 4 * ad : toD;
    child[5] = 4 * forms[at + FROM[from + 5]];
  }

  private record(slot: number): void {
    // Only ties make more than two slots per class.
    if (slot === this.childClass.length) {
      this.childClass = doubled(this.childClass);
      this.childPermutation = doubled(this.childPermutation);
    }
    const permutation = greatestLabelling();
    this.childPermutation[slot] = permutation;
    this.childClass[slot] = this.indexOfChild(permutation);
  }

  /** The class of `child`, which is added if it is new. */
  private indexOfChild(permutation: number): number {
    const { forms, table, epoch, size } = this;
    // The gcd of a primitive sextuple's child divides 16, so the low 32 bits show it.
    const lowBits = child[0] | child[1] | child[2] | child[3] | child[4] | child[5];
    const scale = 1 / (lowBits & -lowBits);
    const end = 6 * size;
    let hash = 0;
    for (let i = 0; i < 6; i++) {
      const entry = child[FROM[6 * permutation + i]] * scale;
      forms[end + i] = entry;
      hash = Math.imul(hash ^ entry, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = table.length - 1;
    for (let probe = hash & mask; ; probe = (probe + 1) & mask) {
      const known = table[probe] - epoch;
      if (known < 0) {
        table[probe] = epoch + size;
        return this.size++;
      }
      let i = 0;
      while (i < 6 && forms[6 * known + i] === forms[end + i]) i++;
      if (i === 6) return known;
    }
  }
}
