import { findFamily, isShapely, type Member, type Rule, shapeOf } from "@mleb/core";
import { toSextuple } from "../batch/examples.ts";

export type Placement = Pick<Member, "labelling" | "classes">;

/** Follows witnesses in BigInt, so that a fault of the fast passes cannot confirm itself. */
export class WitnessChecker {
  /** By family. The atlas mostly asks again for the last one that arrived. */
  private readonly latest = new Map<string, Placement & { readonly witness: string }>();

  /** Null unless the witness is a shape of that family, as its rule writes shapes. */
  place(witness: string, id: string, maxClasses: number, rule: Rule): Placement | null {
    const known = this.latest.get(id);
    if (known?.witness === witness && known.classes <= maxClasses) return known;
    const x = toSextuple(witness);
    if (!isShapely(x) || shapeOf(rule, x).sextuple.join() !== witness) return null;
    const member = findFamily(x, maxClasses, rule);
    if (member?.family.id !== id) return null;
    this.latest.set(id, { witness, labelling: member.labelling, classes: member.classes });
    return member;
  }
}
