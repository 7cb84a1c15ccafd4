import type { Member } from "../automaton/family.ts";
import { FamilyRecogniser } from "../automaton/recogniser.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { Prover } from "./prover.ts";
import type { RotationProof } from "./rotation-proof.ts";

export type Decision =
  | { readonly verdict: "finite"; readonly member: Member }
  | { readonly verdict: "infinite"; proof(): RotationProof }
  | { readonly verdict: "undecided" };

/** Decides shape after shape under longest-edge bisection, with every longest edge cut. */
export class Decider {
  private readonly families: FamilyRecogniser;
  private readonly prover: Prover;

  /** An orbit is finite within `maxClasses` classes, or proved infinite within `prove`, which may be 0. */
  constructor(
    readonly maxClasses: number,
    readonly prove: number,
  ) {
    this.families = new FamilyRecogniser(maxClasses);
    this.prover = new Prover(prove);
  }

  /** x is shapely, in any labelling and scale, with entries of any length. */
  decide(x: Sextuple): Decision {
    const member = this.families.recognise(x);
    if (member !== null) return { verdict: "finite", member };
    const proof = this.prover.prove(x);
    return proof === null
      ? { verdict: "undecided" }
      : { verdict: "infinite", proof: (): RotationProof => proof };
  }
}
