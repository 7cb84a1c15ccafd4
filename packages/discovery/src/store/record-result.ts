// Turns a batch's result into journal lines. What would change the atlas's claims is checked again first.
import { canonicalForm, findFamily, isShapely, RunError } from "@mleb/core";
import { checkProof, type InfiniteCertificate, wordKey } from "@mleb/core/proof";
import type { Batch, BatchResult, Tally, WallBatch } from "../batch/batch.ts";
import { isBetterExample, toSextuple } from "../batch/examples.ts";
import type { StoreContents } from "./contents.ts";
import type { JournalRecord } from "./records.ts";

export function walkKey({
  seed,
  maxClasses,
  tries,
}: Pick<WallBatch, "seed" | "maxClasses" | "tries">): string {
  return `seed ${seed}, maxClasses ${maxClasses}, tries ${tries}`;
}

/** A witness is written only if it is the best so far, which keeps the journal small. */
function withUsefulWitness(contents: StoreContents, [id, samples, min, max, first, witness]: Tally): Tally {
  if (!contents.isBetterWitness(id, witness)) return [id, samples, min, max, first, ""];
  const x = toSextuple(witness);
  const member = isShapely(x) && canonicalForm(x).join() === witness ? findFamily(x, max) : null;
  if (member?.family.id !== id)
    throw new RunError(`a batch gave the witness ${witness} for ${id}, which is not of that family`);
  return [id, samples, min, max, first, witness];
}

function isUsefulProof(contents: StoreContents, example: InfiniteCertificate): boolean {
  if (!isBetterExample(example, contents.proofs.get(wordKey(example.proof)))) return false;
  const flaw = checkProof(example.canonical.map(BigInt), example.proof);
  if (flaw !== null) throw new RunError(`a batch gave a proof for ${example.canonical} that fails: ${flaw}`);
  return true;
}

const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length === 0 ? undefined : items);

export function recordsOf(contents: StoreContents, batch: Batch, result: BatchResult): JournalRecord[] {
  const automata = result.families.map(
    ([id], i): JournalRecord => ({ type: "family", id, automaton: result.automata[i] }),
  );
  const families = result.families.map((tally) => withUsefulWitness(contents, tally));
  const { samples, infinite, neighbours } = result;
  if (batch.kind === "walls") {
    return [
      ...automata,
      { type: "walls", walk: walkKey(batch), family: batch.family, probes: samples, families, neighbours },
    ];
  }
  const { row, start, end } = batch;
  const examples = {
    proofs: unlessEmpty(result.proofs.filter((example) => isUsefulProof(contents, example))),
    undecided: unlessEmpty(result.undecided.filter((x) => contents.row(row).wouldKeep(x))),
    verdicts: unlessEmpty(result.verdicts),
  };
  return [...automata, { type: "batch", row, start, end, samples, infinite, families, ...examples }];
}
