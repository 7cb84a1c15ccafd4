// Estimates where the cells of the lemmas' proofs will lie, from the lengths of the routes of random points.
import { permute } from "@mleb/core";
import { HALVINGS, type Route } from "../../packages/core/src/classify/path.ts";
import type { RouteSearch } from "../../packages/core/src/classify/route-search.ts";
import { type Point, product } from "./points.ts";

/** A point of a lemma, which stands for `volume` of it. */
export interface Sample {
  readonly lemma: number;
  readonly point: Point;
  readonly volume: number;
}

export interface Routed extends Sample {
  readonly steps: number;
  /** Where its route ends, if it has one. */
  readonly end: { readonly lemma: number; readonly point: Point } | null;
}

/** What a point counts as if it has no route. */
const LONGEST = 60;

/** Each step brings walls, and n walls cut five dimensions into the order of n⁵ cells. The scale is arbitrary. */
export function costOf({ steps, volume }: Routed, moreSteps = 0): number {
  return volume * ((3 + Math.min(steps + moreSteps, LONGEST)) / 3) ** 5;
}

const MAPS = HALVINGS.map(({ map }) => map.map((form) => form.map(Number)));

function endOf(point: Point, { path, permutation }: Route): Point {
  const last = path.reduce((x, halving) => MAPS[halving].map((form) => product(form, x)), point);
  const sum = last.reduce((a, b) => a + b);
  return permute(last, permutation).map((entry) => entry / sum);
}

export function routed(sample: Sample, search: RouteSearch): Routed {
  const { lemmas } = search.targets;
  const cell = { walls: [], corners: [{ exact: [], rough: sample.point, walls: 0n }] };
  const route = search.find(cell, lemmas[sample.lemma].mark, null);
  if (route === null) return { ...sample, steps: LONGEST, end: null };
  return {
    ...sample,
    steps: route.path.length,
    end: { lemma: route.lemma, point: endOf(sample.point, route) },
  };
}
