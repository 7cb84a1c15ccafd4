// Of many examples the least are kept, so that the choice does not depend on the order of arrival.
import type { InfiniteCertificate } from "@mleb/core/proof";

export const UNDECIDED_KEPT = 100;

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function toSextuple(text: string): bigint[] {
  return text.split(",").map(BigInt);
}

function endOfEntry(sextuple: string, from: number): number {
  const comma = sextuple.indexOf(",", from);
  return comma < 0 ? sextuple.length : comma;
}

/** Lexicographic order on canonical forms that are written as text. */
export function compareSextuples(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  // In the first entry that differs, more digits are more; as many compare as text.
  return endOfEntry(a, at) - endOfEntry(b, at) || compareText(a, b);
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
