// Results go to standard output; progress and messages go to standard error. Long lines are wrapped.
import { printable } from "@mleb/core";
import { fit } from "./layout.ts";

export { table } from "./layout.ts";

type Text = string | readonly string[];

const linesOf = (text: Text): readonly string[] => (typeof text === "string" ? text.split("\n") : text);

export function fitted(text: Text): string {
  return `${linesOf(text).flatMap(fit).join("\n")}\n`;
}

export function print(text: Text): void {
  process.stdout.write(fitted(text));
}

/** For what another program reads, which wrapping would spoil. */
export function printUnwrapped(text: Text): void {
  process.stdout.write(`${linesOf(text).map(printable).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function tell(text: Text): void {
  process.stderr.write(fitted(text));
}
