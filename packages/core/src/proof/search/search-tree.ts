// The part of an orbit that a search has met. A node is a class with one of its longest edges in front.
// It is followed in doubles, and exactly wherever they could mislead: near a tie, and on a sliver.
import { doubled } from "../../doubled.ts";
import { cayleyMenger } from "../../sextuple/classify.ts";
import { type Permutation, permute, toFront } from "../../sextuple/permutation.ts";
import { bisect, type Child, longestPositions, type Sextuple } from "../../sextuple/sextuple.ts";
import { type Step, stepOf, takeStep } from "../word.ts";
import { FingerprintSet, fingerprint, stepResidues, writeResidues } from "./fingerprint.ts";
import { FROM, roughCayleyMenger, stepInto } from "./floats.ts";

/** An edge this close to the longest may be as long, or longer. */
const NEAR_TIE = 1 - 1e-7;

/** From this thinness on, rounding errors would grow too much as the shape fattens. */
const SLIVER = 20;

/** The most bits, roughly, to keep in exact sextuples. What is dropped is computed again from the root. */
const CACHE_BITS = 2e8;

const FIRST_CAPACITY = 1024;

/** As `bitLength`, for n > 0, but several times quicker on long numbers. */
function bitsOf(n: bigint): number {
  const digits = n.toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

export class SearchTree {
  size = 0;
  /** Node i is at 6i to 6i + 5, scaled so that its first entry is 1. */
  shapes = new Float64Array(6 * FIRST_CAPACITY);
  /** By node; −1 for a root. */
  parents = new Int32Array(FIRST_CAPACITY);
  depths = new Int32Array(FIRST_CAPACITY);
  /** By node: about log₂ of x1³ over the Cayley–Menger determinant, or 0 if that is less. */
  thinness = new Int32Array(FIRST_CAPACITY);
  /** By node: the step from its parent; for a root, the permutation of the canonical form. */
  steps = new Uint8Array(FIRST_CAPACITY);
  private residues = new Float64Array(6 * FIRST_CAPACITY);
  private readonly seen = new FingerprintSet();
  private readonly cache = new Map<number, Sextuple>();
  private cachedBits = 0;
  private readonly child = new Float64Array(6);
  private canonical: Sextuple = [];
  private rootVolumeBits = 0;

  /** Starts again, with a root for each longest edge. */
  plant(canonical: Sextuple): void {
    this.size = 0;
    this.seen.clear();
    this.dropCache();
    this.canonical = canonical;
    this.rootVolumeBits = bitsOf(cayleyMenger(canonical));
    for (const position of longestPositions(canonical)) {
      const x = permute(canonical, toFront(position));
      writeResidues(this.residues, 6 * this.size, x);
      if (this.add(-1, toFront(position), 0)) this.setExactly(this.size - 1, x);
    }
  }

  /** Adds one child of a node, once for each of its longest edges, unless it is there already. */
  addChild(parent: number, side: Child): void {
    const { child } = this;
    stepInto(child, 0, this.shapes, 6 * parent, stepOf(side, 0));
    let longest = 0;
    for (let i = 1; i < 6; i++) if (child[i] > child[longest]) longest = i;
    let rivals = 0;
    for (let i = 0; i < 6; i++) if (child[i] > NEAR_TIE * child[longest]) rivals++;
    if (rivals > 1 || this.thinness[parent] >= SLIVER) this.addExactly(parent, side);
    else if (this.addStep(parent, stepOf(side, toFront(longest)))) this.setRoughly(this.size - 1, longest);
  }

  /** The permutation of the canonical form, and the steps after it, that lead to a node. */
  routeTo(node: number): { permutation: Permutation; path: Step[] } {
    const path: Step[] = [];
    let at = node;
    for (; this.parents[at] >= 0; at = this.parents[at]) path.push(this.steps[at]);
    return { permutation: this.steps[at], path: path.reverse() };
  }

  /** The node's sextuple, as `takeStep` leads to it from the canonical form. */
  exactly(node: number): Sextuple {
    const path: Step[] = [];
    let at = node;
    for (; this.parents[at] >= 0 && !this.cache.has(at); at = this.parents[at]) path.push(this.steps[at]);
    return path.reduceRight(takeStep, this.cache.get(at) ?? permute(this.canonical, this.steps[at]));
  }

  private addExactly(parent: number, side: Child): void {
    const child = bisect(this.exactly(parent), side);
    for (const position of longestPositions(child)) {
      if (!this.addStep(parent, stepOf(side, toFront(position)))) continue;
      this.setExactly(this.size - 1, permute(child, toFront(position)));
    }
  }

  /** From `child`, whose longest edge is at this position. */
  private setRoughly(node: number, longest: number): void {
    const { shapes, child } = this;
    for (let i = 0; i < 6; i++) shapes[6 * node + i] = child[FROM[6 * toFront(longest) + i]] / child[longest];
    this.thinness[node] = Math.max(0, Math.clz32(roughCayleyMenger(shapes, 6 * node) * (1 << 28)) - 3);
  }

  private setExactly(node: number, x: Sextuple): void {
    const bits = bitsOf(x[0]);
    const leading = x.map((entry) => Number(entry >> BigInt(Math.max(0, bits - 64))));
    for (let i = 0; i < 6; i++) this.shapes[6 * node + i] = leading[i] / leading[0];
    // A step multiplies the determinant by 16.
    this.thinness[node] = Math.max(0, 3 * bits - 1 - this.rootVolumeBits - 4 * this.depths[node]);
    if (this.cachedBits > CACHE_BITS) this.dropCache();
    this.cache.set(node, x);
    this.cachedBits += 6 * bits + 2000;
  }

  private dropCache(): void {
    this.cache.clear();
    this.cachedBits = 0;
  }

  private addStep(parent: number, step: Step): boolean {
    const depth = this.depths[parent] + 1;
    stepResidues(this.residues, 6 * this.size, 6 * parent, step, depth);
    return this.add(parent, step, depth);
  }

  /** Keeps the node whose residues have just been written, if it is new. */
  private add(parent: number, step: Step, depth: number): boolean {
    if (!this.seen.add(fingerprint(this.residues, 6 * this.size))) return false;
    this.parents[this.size] = parent;
    this.steps[this.size] = step;
    this.depths[this.size] = depth;
    if (++this.size === this.parents.length) this.grow();
    return true;
  }

  private grow(): void {
    this.shapes = doubled(this.shapes);
    this.parents = doubled(this.parents);
    this.depths = doubled(this.depths);
    this.thinness = doubled(this.thinness);
    this.steps = doubled(this.steps);
    this.residues = doubled(this.residues);
  }
}
