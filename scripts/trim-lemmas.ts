// Adds walls to the lemmas of packages/core/src/classify/lemmas.json: where a small part of one would take much of
// its proof, and where a finite family reaches into one. So a new lemma can start as any polytope with a mark.
// The arguments are the walls to try, and the cells of each proof to search for finite families.
import { writeFileSync } from "node:fs";
import { LONGEST_EDGE, withCommas } from "@mleb/core";
import { LEMMAS, searchInto } from "@mleb/core/classify";
import { coverOnce, type Part } from "../packages/core/src/classify/cover.ts";
import { finitePart } from "../packages/core/src/classify/finite-part.ts";
import { type Polytope, roughCentre } from "../packages/core/src/classify/polytope.ts";
import { Draft, polytopeIn } from "./lemmas/draft.ts";
import { costOf } from "./lemmas/survey.ts";
import { randomStream } from "./words/samples.ts";

const [TRIES = 50, CELLS = Infinity] = process.argv.slice(2).map(Number);
const FILE = new URL("../packages/core/src/classify/lemmas.json", import.meta.url);
const POINTS = 15_000;

/** A wall must leave at most this share of the cost. Less of a gain may be chance. */
const WORTH_IT = 0.985;

const random = randomStream("lemmas");
let draft = Draft.sampled(LEMMAS, POINTS, random);

function keep(better: Draft, why: string): void {
  draft = better;
  console.error(`${why}: the cost is now ${withCommas(Math.round(draft.cost))}`);
  writeFileSync(FILE, `${JSON.stringify(draft.lemmas, null, 2)}\n`);
}

/** What must go from the lemma, if its proof meets a cell without a route. */
function obstacleIn(lemma: number): Polytope | null {
  const [whole, search] = [polytopeIn(draft.lemmas[lemma]), searchInto(draft.lemmas)];
  const { mark } = search.targets.lemmas[lemma];
  const pending: Part[] = mark === 0 ? [] : [[whole, null]];
  for (let cells = 0; pending.length > 0 && cells < CELLS; cells++) {
    const part = pending.shift() as Part;
    const covered = coverOnce(part, search, mark);
    if (covered === null) return finitePart(whole, part[0], LONGEST_EDGE)?.inside ?? part[0];
    pending.push(...covered.parts);
  }
  return null;
}

for (let tries = 0; tries < TRIES; tries++) {
  let left = random() * draft.cost;
  const seed = draft.samples.find((sample) => {
    left -= costOf(sample);
    return left <= 0;
  });
  const trimmed = seed && draft.fenced(seed.lemma, seed.point, [], random);
  if (trimmed && trimmed.cost < WORTH_IT * draft.cost)
    keep(trimmed, `lemma ${seed.lemma + 1} has a costly part`);
}
for (const lemma of draft.lemmas.keys()) {
  for (let obstacle = obstacleIn(lemma); obstacle !== null; obstacle = obstacleIn(lemma)) {
    const corners = obstacle.corners.map(({ rough }) => rough);
    keep(
      draft.fenced(lemma, roughCentre(obstacle), corners, random),
      `lemma ${lemma + 1} has a part without routes`,
    );
  }
}
