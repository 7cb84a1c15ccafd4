import { canonicalForm, findFamily, isShapely } from "@mleb/core";
import { toSextuple } from "../batch/examples.ts";

/**
 * The classes of a witness, if it is a canonical form in that family; else null. The orbit is followed in
 * BigInt, so that a fault of the fast passes cannot confirm itself.
 */
export function classesOfWitness(witness: string, id: string, maxClasses: number): number | null {
  const x = toSextuple(witness);
  if (!isShapely(x) || canonicalForm(x).join() !== witness) return null;
  const member = findFamily(x, maxClasses);
  return member?.family.id === id ? member.classes : null;
}
