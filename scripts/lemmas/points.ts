import type { Polytope } from "../../packages/core/src/classify/polytope.ts";

/** A sextuple whose entries add up to 1, or a wall. */
export type Point = readonly number[];

export const product = (a: Point, b: Point): number => a.reduce((sum, entry, i) => sum + entry * b[i], 0);

/** Nearly uniform, by a walk that goes to a random point of a random chord (Smith, 1984). */
export function pointsIn({ walls, corners }: Polytope, count: number, random: () => number): Point[] {
  const forms = walls.map((wall) => wall.map(Number));
  const corner = (): Point => corners[Math.floor(random() * corners.length)].rough;
  let x: Point = corners[0].rough.map(
    (_, i) => corners.reduce((sum, { rough }) => sum + rough[i], 0) / corners.length,
  );
  const points: Point[] = [];
  while (points.length < count) {
    const [from, to] = [corner(), corner()];
    if (from === to) continue;
    const way = to.map((entry, i) => entry - from[i]);
    const ends = forms.map((form) => -product(form, x) / product(form, way));
    const [low, high] = [Math.max(...ends.filter((t) => t < 0)), Math.min(...ends.filter((t) => t > 0))];
    const t = low + (high - low) * random();
    x = x.map((entry, i) => entry + t * way[i]);
    points.push(x);
  }
  return points;
}
