import { RunError, type Sextuple } from "@mleb/core";
import { Decider, type Decision, WORDS_VERSION } from "@mleb/core/proof";
import type { Batch, BatchResult, SampleBatch } from "../batch/batch.ts";
import { Collector } from "../batch/collector.ts";
import { toSextuple } from "../batch/examples.ts";
import { runCell } from "../classify/run-cell.ts";
import { crossWalls } from "../explore/cross-walls.ts";
import { createSampler } from "../sampling/sampler.ts";

// Its buffers and what it remembers last from one batch to the next, and change no result.
let decider: Decider | undefined;

function deciderFor({ maxClasses, prove = 0, words }: SampleBatch["orbit"]): Decider {
  if (prove > 0 && words !== WORDS_VERSION)
    throw new RunError(`the batch needs word list ${words}, but this version of mleb has ${WORDS_VERSION}`);
  if (decider?.maxClasses !== maxClasses || decider.prove !== prove) decider = new Decider(maxClasses, prove);
  return decider;
}

function verdictOf(decision: Decision): string {
  if (decision.verdict !== "finite") return decision.verdict;
  return `${decision.member.family.id} ${decision.member.classes}`;
}

function runSamples(
  { definition, seed, orbit, start, end, points }: SampleBatch,
  deadline: number,
): BatchResult {
  const sampleAt = points
    ? (index: number): Sextuple => toSextuple(points[index - start])
    : createSampler(definition, seed);
  const [shapes, collector] = [deciderFor(orbit), new Collector()];
  const verdicts: string[] = [];
  for (let index = start; index < end; index++) {
    if (index > start && performance.now() > deadline)
      return { ...collector.result(), verdicts, stoppedAt: index };
    const x = sampleAt(index);
    if (x === null) continue;
    const decision = shapes.decide(x);
    if (decision.verdict === "finite") collector.addFinite(x, index, decision.member);
    else if (decision.verdict === "infinite") collector.addInfinite(decision);
    else collector.addUndecided(x);
    if (points) verdicts.push(verdictOf(decision));
  }
  return { ...collector.result(), verdicts };
}

/** Samples that take longer than `milliseconds` are left for another batch. */
export function runBatch(batch: Batch, milliseconds = Infinity): BatchResult {
  if (batch.kind === "cell") return runCell(batch);
  return batch.kind === "samples"
    ? runSamples(batch, performance.now() + milliseconds)
    : crossWalls(batch, deciderFor({ maxClasses: batch.maxClasses }).families);
}
