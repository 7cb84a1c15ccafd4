// Makes packages/core/src/proof/words.json, the same on every machine. docs/proofs.md describes the method.
import { writeFileSync } from "node:fs";
import { digest, percent } from "@mleb/core";
import { searchBestFirst } from "../packages/core/src/proof/search/best-first.ts";
import { readWord } from "../packages/core/src/proof/search/hints.ts";
import { SearchTree } from "../packages/core/src/proof/search/search-tree.ts";
import { TrapFilter } from "../packages/core/src/proof/search/trap-filter.ts";
import { stepName } from "../packages/core/src/proof/word.ts";
import { findCandidates } from "./words/candidates.ts";
import { Learner, writeGrid } from "./words/learner.ts";
import { openSamples } from "./words/samples.ts";

/** The two examples of docs/proofs.md. They stay in the list, so that their proofs need no path. */
const EXAMPLES = [
  "0:213654 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 1:346215",
  "0:213654 0:514623 1:312645 0:514623 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 0:526413",
].map(readWord);

const BUDGET = 20_000;

/** The searches in each round. The guide is made again after each. */
const ROUNDS = [50, 50, 100, 200, 400, 800, 800, 1600, 2000, 2000, 2000, 2000, 4000];

/** After a round of this many searches or more, a word goes if it ended under MIN_SHARE of them. */
const JUDGING_ROUND = 800;
const MIN_SHARE = 0.01;

const tree = new SearchTree();
const learner = new Learner();
const samples = openSamples("training");

/** Searches new samples and learns from them. Returns the word that ended each search that succeeded. */
function train(filters: readonly TrapFilter[], searches: number): TrapFilter[] {
  const guide = learner.guide();
  const winners: TrapFilter[] = [];
  let classes = 0;
  for (let i = 0; i < searches; i++) {
    const trapped = searchBestFirst(tree, samples.next().value, guide, BUDGET, (node) => {
      const winner = filters.find((filter) => filter.labellingOf(tree.shapes, 6 * node) >= 0);
      if (winner) winners.push(winner);
      return winner ? node : null;
    });
    learner.record(tree, trapped);
    classes += tree.size;
  }
  const outcome = `${percent(winners.length, searches)} trapped, ${Math.round(classes / searches)} classes each`;
  console.error(`${filters.length} words, ${searches} searches: ${outcome}`);
  return winners;
}

let filters = [...EXAMPLES, ...findCandidates(EXAMPLES)].map((word) => new TrapFilter(word));
for (const searches of ROUNDS) {
  const winners = train(filters, searches);
  if (searches < JUDGING_ROUND) continue;
  const share = (filter: TrapFilter): number =>
    winners.filter((winner) => winner === filter).length / searches;
  filters = filters.filter((filter) => EXAMPLES.includes(filter.word) || share(filter) >= MIN_SHARE);
}

const { coarse, fine } = learner.guide();
const words = filters.map(({ word }) => word.map(stepName).join(" "));
const hints = { words, coarse: writeGrid(coarse), fine: writeGrid(fine) };
const file = new URL("../packages/core/src/proof/words.json", import.meta.url);
writeFileSync(file, `${JSON.stringify({ digest: digest(JSON.stringify(hints)), ...hints }, null, 2)}\n`);
