// How the page and the exports speak of the reference graph. Only the eight-state graph is "the paper's".
import type { ReferenceRelation } from "@mleb/core";

export interface NamedReference {
  readonly name: string;
  readonly reconstructed: boolean;
}

export function referenceTitle({ name, reconstructed }: NamedReference): string {
  return reconstructed ? "the paper's eight-state graph (a reconstruction)" : `the reference graph "${name}"`;
}

/** A few words for a table. Only longest-edge families are compared. */
export function relationLabel(related: ReferenceRelation | null): string {
  if (related === null) return "–";
  const { relation, entry } = related;
  if (relation === "same") return `same, from state ${entry}`;
  return relation === "leads-into" ? "leads into" : relation;
}

/** The end of a sentence about a family. */
export function relationClause({ relation, entry }: ReferenceRelation, reference: NamedReference): string {
  const title = referenceTitle(reference);
  return {
    same: `behaves as ${title} from state ${entry}`,
    "leads-into": `leads into ${title}: each of its cores is a core of that graph`,
    overlaps: `overlaps ${title}: some of its cores are in that graph and some are not`,
    disjoint: `shares no core with ${title}`,
  }[relation];
}
