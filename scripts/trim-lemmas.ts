// Adds walls to the lemmas of packages/core/src/classify/lemmas.json: where routes are long, and where none keeps
// the mark, as in a finite family. So a new lemma can start as any polytope with a mark.
// The arguments are the walls to try against long routes, and the rounds of looking for parts without one.
import { writeFileSync } from "node:fs";
import { withCommas } from "@mleb/core";
import { LEMMAS, searchInto } from "@mleb/core/classify";
import { coverOnce, type Part } from "../packages/core/src/classify/cover.ts";
import { roughCentre } from "../packages/core/src/classify/polytope.ts";
import { Draft, polytopeIn } from "./lemmas/draft.ts";
import { type Point, product } from "./lemmas/points.ts";
import { costOf } from "./lemmas/survey.ts";
import { randomStream } from "./words/samples.ts";

const [TRIES = 50, ROUNDS = 3] = process.argv.slice(2).map(Number);
const FILE = new URL("../packages/core/src/classify/lemmas.json", import.meta.url);

/** Of each lemma: the random points, and the cells of its proof that a round follows. */
const [POINTS, CELLS] = [10_000, 6000];

/** A wall must leave at most this share of the cost. Less of a gain may be chance. */
const WORTH_IT = 0.985;

/** Points without a route that are this close get one wall. */
const NEAR = 0.015;

// A part that needs a trap takes so many cells that it is better cut off.
const traps = LEMMAS.filter(({ mark }) => mark === undefined);
const random = randomStream("lemmas");
let draft = Draft.sampled(LEMMAS.slice(traps.length), POINTS, random);

function keep(better: Draft, lemma: number, fault: string): void {
  draft = better;
  console.error(
    `lemma ${traps.length + lemma + 1} had ${fault}; the cost is now ${withCommas(Math.round(draft.cost))}`,
  );
  writeFileSync(FILE, `${JSON.stringify([...traps, ...draft.lemmas], null, 2)}\n`);
}

/** The centres of the cells without a route, in a part of the lemma's proof that leans to its deep cells. */
function deadPointsIn(lemma: number): Point[] {
  const search = searchInto(draft.lemmas);
  const pending: Part[] = [[polytopeIn(draft.lemmas[lemma]), null]];
  const dead: Point[] = [];
  for (let cells = 0; pending.length > 0 && cells < CELLS; cells++) {
    const [part] = pending.splice(
      cells < CELLS / 20 ? 0 : Math.floor(Math.cbrt(random()) * pending.length),
      1,
    );
    const covered = coverOnce(part, search, search.targets.lemmas[lemma].mark);
    if (covered === null) dead.push(roughCentre(part[0]));
    else pending.push(...covered.parts);
  }
  return dead;
}

function cutOff(lemma: number, dead: readonly Point[]): void {
  for (const seed of dead) {
    if (draft.lemmas[lemma].walls.some((wall) => product(wall.split(" ").map(Number), seed) < 0)) continue;
    const near = dead.filter((point) => Math.hypot(...point.map((entry, i) => entry - seed[i])) < NEAR);
    keep(draft.fenced(lemma, seed, near, random), lemma, "a part without routes");
  }
}

for (let tries = 0; tries < TRIES; tries++) {
  let left = random() * draft.cost;
  const seed = draft.samples.find((sample) => {
    left -= costOf(sample);
    return left <= 0;
  });
  const trimmed = seed && draft.fenced(seed.lemma, seed.point, [], random);
  if (trimmed && trimmed.cost < WORTH_IT * draft.cost) keep(trimmed, seed.lemma, "long routes");
}
for (let round = 0; round < ROUNDS; round++)
  for (const lemma of draft.lemmas.keys()) cutOff(lemma, deadPointsIn(lemma));
