// Of many examples the least are kept, so that the choice does not depend on the order of arrival.
import type { InfiniteCertificate } from "@mleb/core/proof";

export const UNDECIDED_KEPT = 100;

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function toSextuple(text: string): bigint[] {
  return text.split(",").map(BigInt);
}

/** Lexicographic order on canonical forms that are written as text. */
export function compareSextuples(a: string, b: string): number {
  const [first, second] = [a.split(","), b.split(",")];
  const i = first.findIndex((entry, at) => entry !== second[at]);
  return i < 0 ? 0 : first[i].length - second[i].length || compareText(first[i], second[i]);
}

export function smallestUndecided(sextuples: Iterable<string>): string[] {
  return [...new Set(sextuples)].sort(compareSextuples).slice(0, UNDECIDED_KEPT);
}

export function isBetterExample(proof: InfiniteCertificate, known: InfiniteCertificate | undefined): boolean {
  if (known === undefined) return true;
  const order =
    proof.proof.path.length - known.proof.path.length ||
    compareSextuples(proof.canonical.join(), known.canonical.join()) ||
    compareText(JSON.stringify(proof), JSON.stringify(known));
  return order < 0;
}
