// The sizes and the worst cases of finite orbits, in a memory that does not grow with the samples.
import { type ClosedOrbit, compareVectors, Q, type Rational, type Sextuple } from "@mleb/core";
import { keptQuality } from "@mleb/core/quality";
import { compareSextuples } from "./examples.ts";

/** A sextuple is its integers joined by commas. Of samples that are equally bad, the least is named. */
export interface OrbitTally {
  /** Pairs of a number of classes and how many samples have it, rising. */
  classes: [classes: number, samples: number][];
  /** A sample with the most classes. */
  largest: string;
  /** The sample whose orbit keeps the least share of its mean ratio, and the cube of that share. */
  worst: [sample: string, cubedShare: string];
}

export function mostClasses({ classes }: OrbitTally): number {
  return classes[classes.length - 1][0];
}

export function countOrbits({ classes }: OrbitTally): number {
  return classes.reduce((sum, [, samples]) => sum + samples, 0);
}

function risingPairs(counts: ReadonlyMap<number, number>): OrbitTally["classes"] {
  return [...counts].filter(([, samples]) => samples !== 0).sort(([a], [b]) => a - b);
}

function summed(first: OrbitTally, second: OrbitTally, sign: 1 | -1): OrbitTally["classes"] {
  const counts = new Map(first.classes);
  for (const [classes, samples] of second.classes)
    counts.set(classes, (counts.get(classes) ?? 0) + sign * samples);
  return risingPairs(counts);
}

export function joinOrbits(
  first: OrbitTally | undefined,
  second: OrbitTally | undefined,
): OrbitTally | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const bySize = mostClasses(second) - mostClasses(first) || compareSextuples(first.largest, second.largest);
  const [a, b] = [first.worst, second.worst];
  const byShare = Q.compare(Q.unformat(a[1]), Q.unformat(b[1])) || compareSextuples(a[0], b[0]);
  return {
    classes: summed(first, second, 1),
    largest: (bySize <= 0 ? first : second).largest,
    worst: byShare <= 0 ? a : b,
  };
}

/** Takes back samples that the whole has counted twice, so its worst cases stay. */
export function withoutRepeats(
  whole: OrbitTally | undefined,
  repeats: OrbitTally | undefined,
): OrbitTally | undefined {
  return whole && repeats ? { ...whole, classes: summed(whole, repeats, -1) } : whole;
}

/** Makes the tally of one batch. */
export class OrbitCounter {
  private readonly counts = new Map<number, number>();
  private largest: { classes: number; sample: Sextuple } | null = null;
  private worst: { cubedShare: Rational; sample: Sextuple } | null = null;

  add(orbit: ClosedOrbit): void {
    const { largest, worst } = this;
    const [classes, sample, { cubedShare }] = [orbit.size, orbit.shapeAt(0).sextuple, keptQuality(orbit)];
    this.counts.set(classes, (this.counts.get(classes) ?? 0) + 1);
    if (largest === null || (largest.classes - classes || compareVectors(sample, largest.sample)) < 0)
      this.largest = { classes, sample };
    if (
      worst === null ||
      (Q.compare(cubedShare, worst.cubedShare) || compareVectors(sample, worst.sample)) < 0
    )
      this.worst = { cubedShare, sample };
  }

  /** Undefined if no orbit was added. */
  result(): OrbitTally | undefined {
    const { largest, worst } = this;
    if (largest === null || worst === null) return undefined;
    const { numerator, denominator } = worst.cubedShare;
    return {
      classes: risingPairs(this.counts),
      largest: largest.sample.join(),
      worst: [worst.sample.join(), Q.format(Q.rational(numerator, denominator))],
    };
  }
}
