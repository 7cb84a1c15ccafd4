import { canonicalForm, compareVectors, type Member, maxOf, primitive, type Sextuple } from "@mleb/core";
import { type InfiniteCertificate, proofCertificate, type RotationProof, wordKey } from "@mleb/core/proof";
import type { BatchResult, Tally } from "./batch.ts";
import { compareText, isBetterExample, smallestUndecided, toSextuple, UNDECIDED_KEPT } from "./examples.ts";

interface FamilyCount {
  readonly spelling: string;
  readonly first: number;
  count: number;
  min: number;
  max: number;
  witness: Sextuple;
}

/** Sums up the verdicts of one batch, which come by rising index. */
export class Collector {
  private samples = 0;
  private infinite = 0;
  private readonly families = new Map<string, FamilyCount>();
  private readonly proofs = new Map<string, InfiniteCertificate>();
  private undecided: string[] = [];
  /** An undecided sample with a larger entry is not among the smallest. */
  private cutoff: bigint | null = null;

  addFinite(x: Sextuple, index: number, { family, classes }: Member): void {
    this.samples++;
    const witness = canonicalForm(x);
    const known = this.families.get(family.id);
    if (known === undefined) {
      this.families.set(family.id, {
        spelling: family.spelling,
        first: index,
        count: 1,
        min: classes,
        max: classes,
        witness,
      });
      return;
    }
    known.count++;
    known.min = Math.min(known.min, classes);
    known.max = Math.max(known.max, classes);
    if (compareVectors(witness, known.witness) < 0) known.witness = witness;
  }

  addInfinite(x: Sextuple, proof: RotationProof): void {
    this.samples++;
    this.infinite++;
    const certificate = proofCertificate(canonicalForm(x), proof);
    if (isBetterExample(certificate, this.proofs.get(wordKey(proof))))
      this.proofs.set(wordKey(proof), certificate);
  }

  addUndecided(x: Sextuple): void {
    this.samples++;
    if (this.cutoff !== null && maxOf(primitive(x)) > this.cutoff) return;
    if (this.undecided.push(canonicalForm(x).join()) < 2 * UNDECIDED_KEPT) return;
    this.undecided = smallestUndecided(this.undecided);
    if (this.undecided.length === UNDECIDED_KEPT)
      [this.cutoff] = toSextuple(this.undecided[UNDECIDED_KEPT - 1]);
  }

  result(): BatchResult {
    const families = [...this.families].sort(([a], [b]) => compareText(a, b));
    return {
      samples: this.samples,
      infinite: this.infinite,
      families: families.map(
        ([id, { count, min, max, first, witness }]): Tally => [id, count, min, max, first, witness.join()],
      ),
      automata: families.map(([, { spelling }]) => spelling),
      proofs: [...this.proofs.values()],
      undecided: smallestUndecided(this.undecided),
      verdicts: [],
      neighbours: [],
    };
  }
}
