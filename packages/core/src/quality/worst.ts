import type { Orbit } from "../orbit/orbit.ts";
import { degreesOf, estimatedShape, exactShape, type Shape } from "./shape-quality.ts";

export const MEASURES = ["relativeVolume", "minDihedralAngle", "maxDihedralAngle", "meanRatio"] as const;
export type Measure = (typeof MEASURES)[number];

/** The worst value of a measure, and the first class that has it. */
export interface WorstClass {
  readonly value: number;
  readonly index: number;
}

/** More than the relative error of an estimated score, and than that of an exact one. */
const ESTIMATE_ERROR = 1e-7;
const ROUNDING_ERROR = 1e-15;

/** In the order of `MEASURES`. The least score is the worst. */
function scoresOf({ relativeVolume, cotangents, meanRatio }: Shape): number[] {
  return [relativeVolume, -Math.max(...cotangents), Math.min(...cotangents), meanRatio];
}

/** The worst of each measure over the classes seen. Estimates only pass over classes that are far from it. */
export function worstClasses(orbit: Pick<Orbit, "size" | "classAt">): Record<Measure, WorstClass> {
  const least = scoresOf(exactShape(orbit.classAt(0)));
  const indices = least.map(() => 0);
  const mayBeWorse = (score: number, i: number): boolean =>
    score < least[i] + ESTIMATE_ERROR * (1 + Math.abs(score));
  for (let index = 1; index < orbit.size; index++) {
    const x = orbit.classAt(index);
    const estimate = estimatedShape(x);
    if (estimate !== null && !scoresOf(estimate).some(mayBeWorse)) continue;
    scoresOf(exactShape(x)).forEach((score, i) => {
      if (!(score < least[i] - ROUNDING_ERROR * Math.abs(least[i]))) return;
      least[i] = score;
      indices[i] = index;
    });
  }
  return {
    relativeVolume: { value: least[0], index: indices[0] },
    minDihedralAngle: { value: degreesOf(-least[1]), index: indices[1] },
    maxDihedralAngle: { value: degreesOf(least[2]), index: indices[2] },
    meanRatio: { value: least[3], index: indices[3] },
  };
}
