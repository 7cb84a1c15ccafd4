// Finds words: paths in open orbits that come back near their first shape, and that trap a shape close by.
import { compareVectors, isShapely, KLEIN_GROUP, maxOf, permute, type Sextuple } from "@mleb/core";
import { FROM, STRIDE } from "../../packages/core/src/proof/search/rounded.ts";
import { SearchTree } from "../../packages/core/src/proof/search/search-tree.ts";
import { anglesOf, rounds, trapFlaw, without } from "../../packages/core/src/proof/trap.ts";
import {
  hasInfiniteOrder,
  relabelled,
  type Step,
  takeStep,
  turnOf,
  type Word,
} from "../../packages/core/src/proof/word.ts";
import { samples } from "./samples.ts";

const WALKS = 150;
const WALK_CLASSES = 20_000;
const MAX_LENGTH = 30;
/** How far each of x2/x1 … x6/x1 may be from where it began. */
const NEAR = 0.1;

/** Shows the nodes of an orbit depth first, the children in a scrambled order. */
function walk(tree: SearchTree, root: Sextuple, visit: (node: number) => void): void {
  tree.plant(root);
  const stack = [0];
  for (let node = stack.pop(); node !== undefined && tree.size < WALK_CLASSES; node = stack.pop()) {
    visit(node);
    const known = tree.size;
    const isSwapped = (tree.shapes[STRIDE * node + 2] * 1e8) & 1;
    for (const side of isSwapped ? ([1, 0] as const) : ([0, 1] as const)) tree.addChild(node, side);
    for (let child = known; child < tree.size; child++) stack.push(child);
  }
}

function isNear(shapes: Float64Array, first: number, last: number, labelling: number): boolean {
  for (let i = 5; i > 0; i--) {
    if (Math.abs(shapes[STRIDE * first + i] - shapes[STRIDE * last + FROM[6 * labelling + i]]) > NEAR)
      return false;
  }
  return true;
}

/** Shows each word that leads to `last` from an ancestor near it, with that ancestor's shape. */
function nearReturns(tree: SearchTree, last: number, visit: (word: Word, x: Float64Array) => void): void {
  const { parents, shapes, steps } = tree;
  const backwards: Step[] = [];
  for (let node = last; parents[node] >= 0 && backwards.length < MAX_LENGTH; node = parents[node]) {
    if (backwards.push(steps[node]) % 3 !== 0) continue;
    const first = parents[node];
    for (const labelling of KLEIN_GROUP) {
      if (!isNear(shapes, first, last, labelling)) continue;
      const word = backwards.with(0, relabelled(backwards[0], labelling)).reverse();
      visit(word, shapes.slice(STRIDE * first, STRIDE * first + 6));
    }
  }
}

/** A word, and a sextuple that it traps. */
export interface Candidate {
  readonly word: Word;
  readonly start: Sextuple;
}

/** A point just beside the shape that x circles, if the word traps that. The centre itself is fixed. */
function trappedNear(word: Word, x: Float64Array): Sextuple | null {
  const turn = turnOf(word);
  if (!hasInfiniteOrder(turn)) return null;
  const { one, t, s } = anglesOf(turn);
  const turning = rounds(
    Array.from(x, (entry) => BigInt(Math.floor(1e9 * entry))),
    word,
    5,
  );
  const centre = turning[0].map(
    (_, i) =>
      without(
        t,
        one,
        without(
          s,
          one,
          turning.map((y) => y[i]),
        ),
      )[0],
  );
  const beside = centre.map((entry, i) => (1_000_000n * entry) / centre[0] + BigInt(i * i));
  return isShapely(beside) && cutsLongest(beside, word) && trapFlaw(beside, word) === null ? beside : null;
}

/** A quick test of the first round. */
function cutsLongest(start: Sextuple, word: Word): boolean {
  let x = start;
  return word.every((step) => {
    x = takeStep(x, step);
    return x[0] === maxOf(x);
  });
}

const GENERIC: Sextuple = [1000n, 701n, 613n, 547n, 419n, 383n];
const STEPS: Word = Array.from({ length: 48 }, (_, step) => step);

/** `SAME_STEP[k][step]` does to a sextuple permuted by k what `step` does to the sextuple. */
const SAME_STEP = KLEIN_GROUP.map((k) => {
  const results = STEPS.map((step) => takeStep(permute(GENERIC, k), step).join());
  return STEPS.map((step) => results.indexOf(takeStep(GENERIC, step).join()));
});

/** The word for a start permuted by `first`, with the least permutation at each step but the last. */
function respelled(word: Word, first: number): Word {
  let labelling = first;
  return word.map((step, index) => {
    const spellings = KLEIN_GROUP.map((k) => relabelled(SAME_STEP[labelling][step], k));
    labelling = index === word.length - 1 ? first : spellings.indexOf(Math.min(...spellings));
    return spellings[labelling];
  });
}

/** The same for all the ways to write one cycle of cuts. */
function cycleKey(word: Word): string {
  const shifts = word.map((_, shift) => [...word.slice(shift), ...word.slice(0, shift)]);
  const spellings = shifts.flatMap((shifted) => KLEIN_GROUP.map((k) => respelled(shifted, k)));
  return spellings.sort(compareVectors)[0].join();
}

/** Words that trap something, one for each cycle of cuts but those of `known`, the shortest first. */
export function findCandidates(known: readonly Word[]): Candidate[] {
  const tree = new SearchTree();
  const roots = samples("walks");
  const tried = new Set<string>();
  const cycles = new Set(known.map(cycleKey));
  const found: Candidate[] = [];
  const consider = (word: Word, x: Float64Array): void => {
    const text = String.fromCharCode(...word);
    if (tried.has(text)) return;
    tried.add(text);
    const start = trappedNear(word, x);
    if (start === null || cycles.has(cycleKey(word))) return;
    cycles.add(cycleKey(word));
    found.push({ word, start });
  };
  for (let i = 0; i < WALKS; i++) walk(tree, roots.next().value, (node) => nearReturns(tree, node, consider));
  return found.sort((a, b) => a.word.length - b.word.length);
}
