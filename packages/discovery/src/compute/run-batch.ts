import { FamilyRecogniser, RunError, type Sextuple } from "@mleb/core";
import { Prover, WORDS_VERSION } from "@mleb/core/proof";
import type { Batch, BatchResult, SampleBatch } from "../batch/batch.ts";
import { Collector } from "../batch/collector.ts";
import { toSextuple } from "../batch/examples.ts";
import { runCell } from "../classify/run-cell.ts";
import { crossWalls } from "../explore/cross-walls.ts";
import { createSampler } from "../sampling/sampler.ts";

// Their buffers and what they remember last from one batch to the next, and change no result.
let recogniser: FamilyRecogniser | undefined;
let prover: Prover | undefined;

function recogniserFor(maxClasses: number): FamilyRecogniser {
  if (recogniser?.maxClasses !== maxClasses) recogniser = new FamilyRecogniser(maxClasses);
  return recogniser;
}

function proverFor({ prove, words }: SampleBatch["orbit"]): Prover | null {
  if (prove === undefined) return null;
  if (words !== WORDS_VERSION)
    throw new RunError(`the batch needs word list ${words}, but this version of mleb has ${WORDS_VERSION}`);
  if (prover?.budget !== prove) prover = new Prover(prove);
  return prover;
}

function runSamples(
  { definition, seed, orbit, start, end, points }: SampleBatch,
  deadline: number,
): BatchResult {
  const sampleAt = points
    ? (index: number): Sextuple => toSextuple(points[index - start])
    : createSampler(definition, seed);
  const [families, proofs, collector] = [recogniserFor(orbit.maxClasses), proverFor(orbit), new Collector()];
  const verdicts: string[] = [];
  for (let index = start; index < end; index++) {
    if (index > start && performance.now() > deadline)
      return { ...collector.result(), verdicts, stoppedAt: index };
    const x = sampleAt(index);
    if (x === null) continue;
    const member = families.recognise(x);
    const proof = member === null ? proofs?.prove(x) : null;
    if (member) collector.addFinite(x, index, member);
    else if (proof) collector.addInfinite(x, proof);
    else collector.addUndecided(x);
    if (points)
      verdicts.push(member ? `${member.family.id} ${member.classes}` : proof ? "infinite" : "undecided");
  }
  return { ...collector.result(), verdicts };
}

/** Samples that take longer than `milliseconds` are left for another batch. */
export function runBatch(batch: Batch, milliseconds = Infinity): BatchResult {
  if (batch.kind === "cell") return runCell(batch);
  return batch.kind === "samples"
    ? runSamples(batch, performance.now() + milliseconds)
    : crossWalls(batch, recogniserFor(batch.maxClasses));
}
