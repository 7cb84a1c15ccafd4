// Results go to standard output; progress and messages go to standard error.
import { printable } from "@mleb/core";

function safeLines(text: string | readonly string[]): string {
  const lines = typeof text === "string" ? text.split("\n") : text;
  return `${lines.map(printable).join("\n")}\n`;
}

export function print(text: string | readonly string[]): void {
  process.stdout.write(safeLines(text));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function tell(text: string | readonly string[]): void {
  process.stderr.write(safeLines(text));
}

/** Lines of aligned columns. `alignment` has one letter per column: l or r. */
export function table(rows: readonly (readonly string[])[], alignment: string): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...alignment].map((_, i) =>
    cells.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0),
  );
  const pad = (cell: string, i: number): string =>
    alignment[i] === "r" ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd());
}
