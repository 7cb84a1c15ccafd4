// The wall that cuts off the points of most weight. Doubles suffice: the proof comes later.
import { type Point, product } from "./points.ts";

export interface Weighted {
  readonly point: Point;
  /** Negative for a point that should stay. */
  readonly weight: number;
}

/** A wall takes more and more of a point over about this distance, where entries add up to 1. */
const BLUR = 0.0007;
const TRIES = 300;
const LARGEST_COEFFICIENT = 2000;

/** Scaled so that its value at a point is their distance. */
function normalised(wall: Point): Point {
  const mean = wall.reduce((a, b) => a + b) / 6;
  const length = Math.hypot(...wall.map((entry) => entry - mean));
  return wall.map((entry) => entry / length);
}

function gainOf(wall: Point, points: readonly Weighted[]): number {
  let gain = 0;
  for (const { point, weight } of points) {
    const distance = product(wall, point) / BLUR;
    if (distance < 8) gain += weight / (1 + Math.exp(distance));
  }
  return gain;
}

/** Starts from the one of `walls` that is nearest to `seed`, moved past it, and improves that by random steps. */
export function fence(
  walls: readonly Point[],
  seed: Point,
  points: readonly Weighted[],
  random: () => number,
): Point {
  const nearest = walls.map(normalised).reduce((a, b) => (product(b, seed) < product(a, seed) ? b : a));
  let wall: Point = nearest.map((entry) => entry - product(nearest, seed) - BLUR);
  let gain = gainOf(wall, points);
  for (let i = 0; i < TRIES; i++) {
    const reach = (1 - i / TRIES) ** 2;
    const turn = wall.map(() => reach * (random() - 0.5));
    const shift = product(turn, seed) + 20 * BLUR * reach * (random() - 0.5);
    const other = normalised(wall.map((entry, k) => entry + turn[k] - shift));
    const otherGain = gainOf(other, points);
    if (otherGain > gain) [wall, gain] = [other, otherGain];
  }
  const scale = LARGEST_COEFFICIENT / Math.max(...wall.map(Math.abs));
  return wall.map((entry) => Math.round(scale * entry));
}
