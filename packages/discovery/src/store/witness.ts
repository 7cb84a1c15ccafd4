import { findFamily, isShapely, type Rule, shapeOf } from "@mleb/core";
import { toSextuple } from "../batch/examples.ts";

/**
 * The classes of a witness, if it is a shape of that family as its rule writes shapes; else null. The orbit is followed in
 * BigInt, so that a fault of the fast passes cannot confirm itself.
 */
export function classesOfWitness(witness: string, id: string, maxClasses: number, rule: Rule): number | null {
  const x = toSextuple(witness);
  if (!isShapely(x) || shapeOf(rule, x).sextuple.join() !== witness) return null;
  const member = findFamily(x, maxClasses, rule);
  return member?.family.id === id ? member.classes : null;
}
