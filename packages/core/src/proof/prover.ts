import { digest } from "../exact/digest.ts";
import { maxOf, primitive } from "../exact/integers.ts";
import { format } from "../exact/rational.ts";
import { checkWhole, MAX_CLASSES } from "../limits.ts";
import { compose, KLEIN_GROUP, permutationName, permute, toFront } from "../sextuple/permutation.ts";
import { bisect, CHILDREN, canonicalForm, longestPositions, type Sextuple } from "../sextuple/sextuple.ts";
import type { RotationProof } from "./rotation-proof.ts";
import { trapFlaw } from "./trap.ts";
import { stepName, stepNamed, stepOf, takeStep, turnOf, type Word } from "./word.ts";

const WORDS = [
  "0:213654 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 1:346215",
  "0:213654 0:514623 1:312645 0:514623 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 0:526413",
].map((word) => word.split(" ").map(stepNamed) as Word);

export const WORDS_VERSION: string = digest(`1 ${WORDS.join(" ")}`);
export const DEFAULT_PROOF_BUDGET = 50_000;

interface Visit {
  readonly x: Sextuple;
  readonly parent: Visit | null;
  readonly front: number;
  readonly child: number;
}

function follows(start: Sextuple, word: Word): boolean {
  let x = start;
  for (let i = 0; i < 5 * word.length; i++) {
    x = takeStep(x, word[i % word.length]);
    if (x[0] !== maxOf(x)) return false;
  }
  return trapFlaw(start, word) === null;
}

function proofAt(visit: Visit, last: number, word: Word): RotationProof {
  const path: string[] = [];
  let permutation = last;
  for (let at = visit; at.parent !== null; at = at.parent) {
    path.unshift(stepName(stepOf(at.child, permutation)));
    permutation = at.front;
  }
  return {
    kind: "rotation",
    permutation: permutationName(permutation),
    path,
    start: permute(visit.x, last).map(String),
    word: word.map(stepName),
    t: format(turnOf(word)),
  };
}

/** Looks for proofs, visiting at most `budget` classes of each orbit. */
export class Prover {
  constructor(readonly budget: number) {
    checkWhole("the budget for a proof", budget, 0, MAX_CLASSES);
  }

  /** x is shapely, in any labelling and scale. The proof starts from its canonical form. */
  prove(x: Sextuple): RotationProof | null {
    const queue: Visit[] = [{ x: canonicalForm(x), parent: null, front: 0, child: 0 }];
    const seen = new Set([queue[0].x.join()]);
    for (let index = 0; index < Math.min(queue.length, this.budget); index++) {
      const parent = queue[index];
      for (const front of longestPositions(parent.x).map(toFront)) {
        for (const labelling of KLEIN_GROUP.map((k) => compose(front, k))) {
          const word = WORDS.find((candidate) => follows(permute(parent.x, labelling), candidate));
          if (word) return proofAt(parent, labelling, word);
        }
        for (const child of CHILDREN) {
          const next = primitive(bisect(permute(parent.x, front), child));
          const key = canonicalForm(next).join();
          if (!seen.has(key)) queue.push({ x: next, parent, front, child });
          seen.add(key);
        }
      }
    }
    return null;
  }
}

export function proveInfinite(x: Sextuple, budget: number): RotationProof | null {
  return new Prover(budget).prove(x);
}
