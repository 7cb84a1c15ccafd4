import { printable } from "@mleb/core";

export type DotAttributes = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** Graphviz reads both backslash escapes and HTML entities in a label. */
function escapeDot(text: string): string {
  return printable(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}

/** Graphviz before version 8 refuses a longer quoted string, but joins pieces with "+". */
const PIECE = /.{1,2000}/gsu;

/** A quoted string. A list is the lines of a label. */
export function dotString(value: string | number | readonly string[]): string {
  const lines = typeof value === "object" ? value : [String(value)];
  return `"${lines.map((line) => (line.match(PIECE) ?? []).map(escapeDot).join('" + "')).join("\\n")}"`;
}

export function dotStatement(subject: string, attributes: DotAttributes): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${dotString(value)}`,
  );
  return `  ${subject} [${pairs.join(", ")}];`;
}

export function digraph(name: string, statements: readonly string[]): string {
  return `digraph ${dotString(name)} {\n${statements.join("\n")}\n}\n`;
}
