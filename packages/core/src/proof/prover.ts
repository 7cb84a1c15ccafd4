import { primitive } from "../exact/integers.ts";
import { format } from "../exact/rational.ts";
import { checkWhole, MAX_CLASSES } from "../limits.ts";
import { isShapely } from "../sextuple/classify.ts";
import { compose, type Permutation, permutationName, permute } from "../sextuple/permutation.ts";
import { canonicalForm, type Sextuple } from "../sextuple/sextuple.ts";
import { checkProof } from "./check-proof.ts";
import type { RotationProof } from "./rotation-proof.ts";
import { searchBestFirst } from "./search/best-first.ts";
import { shippedHints } from "./search/hints.ts";
import { SearchTree } from "./search/search-tree.ts";
import { relabelled, stepName, turnOf, type Word } from "./word.ts";

export const DEFAULT_PROOF_BUDGET = 200_000;

/** The longest entry that `mleb verify` reads. */
const MAX_START_DIGITS = 5000;

/** Looks for proofs, visiting at most `budget` classes of each orbit. It keeps only buffers between them. */
export class Prover {
  private readonly tree = new SearchTree();

  constructor(readonly budget: number) {
    checkWhole("the budget for a proof", budget, 0, MAX_CLASSES);
  }

  /** x may have any labelling and scale. The proof starts from its canonical form, and has been checked. */
  prove(x: Sextuple): RotationProof | null {
    if (!isShapely(x)) return null;
    const { tree } = this;
    const { filters, guide } = shippedHints();
    const canonical = canonicalForm(x);
    return searchBestFirst(tree, canonical, guide, this.budget, (node) => {
      for (const filter of filters) {
        const labelling = filter.labellingOf(tree.shapes, 6 * node);
        if (labelling < 0) continue;
        const proof = this.proofAt(node, labelling, filter.word);
        const isReadable = proof.start[0].length <= MAX_START_DIGITS;
        if (isReadable && checkProof(canonical, proof) === null) return proof;
      }
      return null;
    });
  }

  private proofAt(node: number, labelling: Permutation, word: Word): RotationProof {
    const { permutation, path } = this.tree.routeTo(node);
    const last = path.pop();
    if (last !== undefined) path.push(relabelled(last, labelling));
    return {
      kind: "rotation",
      permutation: permutationName(last === undefined ? compose(permutation, labelling) : permutation),
      path: path.map(stepName),
      start: primitive(permute(this.tree.exactly(node), labelling)).map(String),
      word: word.map(stepName),
      t: format(turnOf(word)),
    };
  }
}

/** A checked proof that the orbit of x is infinite, if one turns up among `budget` of its classes. */
export function proveInfinite(x: Sextuple, budget: number): RotationProof | null {
  return new Prover(budget).prove(x);
}
