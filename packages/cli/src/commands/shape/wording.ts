// Phrases that the commands on one tetrahedron share.
import { counted, printable, type ReferenceRelation } from "@mleb/core";

const WIDTH = 100;

/** A label and its text. */
export type Labelled = readonly [string, string];

export const EIGHT_STATE = "the paper's eight-state graph (a reconstruction)";

export function graphName({ name, reconstructed }: { name: string; reconstructed: boolean }): string {
  return reconstructed ? EIGHT_STATE : name;
}

/** The relation, and what it says of a family and a graph. */
export function relationText({ relation, entry }: ReferenceRelation, graph: string): string {
  const meanings = {
    same: `it behaves as state ${entry} of`,
    "leads-into": "it starts otherwise, but each of its cores is in",
    overlaps: "some of its cores, but not all, are in",
    disjoint: "none of its cores is in",
  };
  return `${relation}: ${meanings[relation]} ${graph}`;
}

export function coresText(cores: readonly { id: string; states: number }[]): string {
  return cores.map(({ id, states }) => `${id} (${counted(states, "state")})`).join(", ");
}

/** "x(010)", as the paper names a descendant. */
export function nodeName(multiIndex: string): string {
  return multiIndex === "" ? "the root" : `x(${multiIndex})`;
}

export function wrap(text: string, width = WIDTH): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Labelled paragraphs, with the text of all in one column. */
export function fields(rows: readonly Labelled[]): string[] {
  const indent = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.flatMap(([label, text]) =>
    wrap(text, WIDTH - indent).map((line, i) => (i === 0 ? label : "").padEnd(indent) + line),
  );
}

/** The sections that have lines, with an empty line between them. */
export function paragraphs(sections: readonly (readonly string[])[]): string[] {
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i) => (i === 0 ? lines : ["", ...lines]));
}
