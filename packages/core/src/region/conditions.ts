// Follows an automaton with a matrix in place of x, and collects "this edge is longer than that".
import type { Automaton, Move } from "../automaton/automaton.ts";
import { bitLength } from "../exact/integers.ts";
import { compose, frontOf, inverse, permute } from "../sextuple/permutation.ts";
import { bisect, canonicalPermutation, type Sextuple } from "../sextuple/sextuple.ts";
import type { Vector } from "./subspace.ts";

export interface Conditions {
  /** Forms that must be positive. */
  readonly forms: readonly Vector[];
  /** How many matrices there are, up to scale and labelling. */
  readonly classes: number;
}

/** Room for a sign, and for a bisection, which makes a coefficient at most five times as large. */
const SPARE_BITS = 6;
const FIRST_WIDTH = 32;

/**
 * Holds a linear form in one integer, with its coefficients as signed digits of `width` bits. Sums and
 * multiples of forms are then those of integers, so a matrix is bisected and permuted as one sextuple.
 */
class Packing {
  private readonly shift: bigint;
  private readonly lowBits: bigint;
  /** Added to a form that fits, it makes every digit positive and leaves the spare bits clear. */
  private readonly offset: bigint;
  private readonly spareBits: bigint;

  constructor(private readonly width: number) {
    this.shift = BigInt(width);
    this.lowBits = this.pack([1n, 1n, 1n, 1n, 1n, 1n]);
    const half = 1n << BigInt(width - SPARE_BITS);
    this.offset = this.lowBits * half;
    this.spareBits = ~(this.lowBits * (2n * half - 1n));
  }

  pack(form: Vector): bigint {
    return form.reduceRight((packed, coefficient) => (packed << this.shift) + coefficient, 0n);
  }

  unpack(packed: bigint): Vector {
    const form: bigint[] = [];
    for (let rest = packed; form.length < 6; ) {
      const digit = BigInt.asIntN(this.width, rest);
      form.push(digit);
      rest = (rest - digit) >> this.shift;
    }
    return form;
  }

  /** With its common power of two divided out, the only factor that a child can gain. Null if too large. */
  normalise(matrix: Sextuple): Sextuple | null {
    let bits = 0n;
    for (const form of matrix) bits |= form + this.offset;
    if ((bits & this.spareBits) !== 0n) return null;
    let twos = 0n;
    while (((bits >> twos) & this.lowBits) === 0n) twos++;
    return twos === 0n ? matrix : matrix.map((form) => form >> twos);
  }
}

function collect(
  { entries, states }: Automaton,
  root: Sextuple,
  packing: Packing,
  maxClasses: number,
): Conditions | "too narrow" | null {
  const margins = new Set<bigint>();
  /** By class of matrices: in which states, and in which labellings, it has been cut. */
  const cutsOfClass = new Map<string, number[]>();
  const pending: [Sextuple, readonly Move[]][] = [[root, entries]];
  for (const [scaled, moves] of pending) {
    const matrix = packing.normalise(scaled);
    if (matrix === null) return "too narrow";
    const fronts = moves.map((move) => frontOf(move.permutation));
    for (let j = 0; j < 6; j++) if (!fronts.includes(j)) margins.add(matrix[fronts[0]] - matrix[j]);

    const toCanonical = canonicalPermutation(matrix);
    const key = permute(matrix, toCanonical)
      .map((form) => form.toString(32))
      .join();
    const cuts = cutsOfClass.get(key) ?? [];
    if (cuts.length === 0 && cutsOfClass.set(key, cuts).size > maxClasses) return null;
    for (const { permutation, state } of moves) {
      const cut = 24 * state + compose(inverse(toCanonical), permutation);
      if (cuts.includes(cut)) continue;
      cuts.push(cut);
      const parent = permute(matrix, permutation);
      pending.push([bisect(parent, 0), states[state][0]], [bisect(parent, 1), states[state][1]]);
    }
  }
  return {
    forms: [...margins].map((margin) => packing.unpack(margin)),
    classes: cutsOfClass.size,
  };
}

/** Starts from the matrix with these columns, not all zero. Null if there are more than `maxClasses`. */
export function conditionsOf(
  automaton: Automaton,
  columns: readonly Vector[],
  maxClasses: number,
): Conditions | null {
  const rows = columns.map((_, i) => columns.map((column) => column[i]));
  const needed = Math.max(...rows.flat().map(bitLength)) + SPARE_BITS;
  for (let width = Math.max(FIRST_WIDTH, needed); ; width *= 2) {
    const packing = new Packing(width);
    const root = rows.map((row) => packing.pack(row));
    const conditions = collect(automaton, root, packing, maxClasses);
    if (conditions !== "too narrow") return conditions;
  }
}
