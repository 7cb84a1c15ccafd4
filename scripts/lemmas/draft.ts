// The lemmas while they are trimmed, with a route for each of many random points in them.
import { dot } from "@mleb/core";
import { searchInto, type WrittenLemma } from "@mleb/core/classify";
import { readWall } from "../../packages/core/src/classify/lines.ts";
import { type Polytope, polytopeOf } from "../../packages/core/src/classify/polytope.ts";
import { fence, type Weighted } from "./fence.ts";
import { type Point, pointsIn, product } from "./points.ts";
import { costOf, type Routed, routed } from "./survey.ts";

/** A point whose route a wall takes away finds another that is about this much longer. */
const DETOUR = 15;

/** The points that a wall is fitted to: of the lemma's own, and of those where routes end in it. */
const [COSTLIEST, ENDS] = [700, 1500];

export class Draft {
  readonly cost: number;

  private constructor(
    readonly lemmas: readonly WrittenLemma[],
    readonly samples: readonly Routed[],
  ) {
    this.cost = samples.reduce((sum, sample) => sum + costOf(sample), 0);
  }

  static sampled(lemmas: readonly WrittenLemma[], count: number, random: () => number): Draft {
    const search = searchInto(lemmas);
    const samples = lemmas.flatMap((written, lemma) =>
      pointsIn(polytopeIn(written), count, random).map((point) =>
        routed({ lemma, point, volume: 1 / count }, search),
      ),
    );
    return new Draft(lemmas, samples);
  }

  /** With one more wall, which cuts off `seed`, the lemma's costly points and, above all, `unwanted`. */
  fenced(lemma: number, seed: Point, unwanted: readonly Point[], random: () => number): Draft {
    const { walls } = this.lemmas[lemma];
    const points = [...this.weightsIn(lemma), ...unwanted.map((point) => ({ point, weight: this.cost }))];
    const wall = fence(
      walls.map((text) => text.split(" ").map(Number)),
      seed,
      points,
      random,
    );
    const lemmas = this.lemmas.with(
      lemma,
      withoutLooseWalls({ ...this.lemmas[lemma], walls: [...walls, wall.join(" ")] }),
    );
    const isCutOff = (place: Routed["end"]): boolean =>
      place?.lemma === lemma && product(wall, place.point) <= 0;
    const search = searchInto(lemmas);
    return new Draft(
      lemmas,
      this.samples.flatMap((sample) =>
        isCutOff(sample) ? [] : isCutOff(sample.end) ? routed(sample, search) : sample,
      ),
    );
  }

  private weightsIn(lemma: number): Weighted[] {
    const byCost = this.samples.toSorted((a, b) => b.steps - a.steps);
    const own = byCost.filter((sample) => sample.lemma === lemma).slice(0, COSTLIEST);
    const ends = byCost.flatMap((sample) =>
      sample.end?.lemma === lemma
        ? { point: sample.end.point, weight: costOf(sample) - costOf(sample, DETOUR) }
        : [],
    );
    const stride = Math.ceil(ends.length / ENDS);
    const others = ends.slice(COSTLIEST).filter((_, i) => i % stride === 0);
    return [
      ...own.map((sample) => ({ point: sample.point, weight: costOf(sample) })),
      ...ends.slice(0, COSTLIEST),
      ...others.map(({ point, weight }) => ({ point, weight: stride * weight })),
    ];
  }
}

export function polytopeIn({ walls }: WrittenLemma): Polytope {
  return polytopeOf(walls.map(readWall)) as Polytope;
}

function withoutLooseWalls(lemma: WrittenLemma): WrittenLemma {
  const { corners } = polytopeIn(lemma);
  const isTight = (text: string): boolean => corners.some(({ exact }) => dot(readWall(text), exact) === 0n);
  return { ...lemma, walls: lemma.walls.filter(isTight) };
}
