// Which columns of a table hold the tetrahedron, and in what form.
import { InputError, type InputForm } from "@mleb/core";
import { foldKey } from "../yaml/keys.ts";

export interface Columns {
  /** The columns of the numbers, in the order that the form needs. */
  readonly indices: readonly number[];
  readonly form: InputForm;
}

const EDGE_NAMES = ["(ab|ba)", "(ac|ca)", "(bc|cb)", "(bd|db)", "(ad|da)", "(cd|dc)"];
const SQUARED = "(2|sq|squared)";
const LENGTH = "(l|len|length)";

const perEdge = (pattern: (edge: string, number: number) => string): string[] =>
  EDGE_NAMES.map((edge, i) => pattern(edge, i + 1));
const perCoordinate = (vertices: string): string[] =>
  [...vertices].flatMap((vertex) => [..."xyz"].map((axis) => `[pv]?${vertex}${axis}|${axis}${vertex}`));

/** Coordinates come first, as x1 to x4 are among their names. A null form is one that the names leave open. */
const NAMINGS: readonly (readonly [InputForm | null, readonly string[]])[] = [
  ["vertices", perCoordinate("abcd")],
  ["vertices", perCoordinate("1234")],
  ["vertices", perCoordinate("0123")],
  [
    "squared",
    perEdge((edge, n) => `x${n}|(${edge}|${LENGTH}${n})${SQUARED}|(sq|squared)(${edge}|${LENGTH}?${n})`),
  ],
  ["lengths", perEdge((edge, n) => `${LENGTH}(${n}|${edge})|${edge}${LENGTH}`)],
  [null, perEdge((edge, n) => `${edge}|(e|edge)${n}`)],
];

/** Drops units such as "(mm)", and the signs of "|AB|^2" and "x_{1}". */
function foldHeader(cell: string): string {
  return foldKey(cell.replace(/(?<=\w) ?[([](mm|cm|m|in)(\^?2|²)?[)\]]$/i, "")).replace(
    /[#|^{}$.*()[\]]/g,
    "",
  );
}

/** The columns that a header names, or null if it does not name a whole tetrahedron. */
export function namedColumns(header: readonly string[], stated: InputForm | undefined): Columns | null {
  const names = header.map(foldHeader);
  for (const [form, patterns] of NAMINGS) {
    const matches = patterns.map((pattern) =>
      names.flatMap((name, i) => (new RegExp(`^(${pattern})$`).test(name) ? i : [])),
    );
    if (matches.some((match) => match.length === 0)) continue;
    if (stated !== undefined && (stated === "vertices") !== (form === "vertices")) continue;
    const twice = matches.find((match) => match.length > 1);
    if (twice !== undefined)
      throw new InputError(`columns ${twice[0] + 1} and ${twice[1] + 1} have the same name`);
    if (stated === "squared" && form === "lengths")
      throw new InputError('the header says lengths, but the config says "form: squared"');
    const chosen = stated ?? form;
    if (chosen === null) {
      throw new InputError(
        'these columns may be lengths or their squares; add "form: lengths" or "form: squared" to the region',
      );
    }
    return { indices: matches.flat(), form: chosen };
  }
  return null;
}

/** Whether a header that names no tetrahedron still suggests that its numbers are not squares. */
export function suggestsLengths(header: readonly string[]): boolean {
  return header.some((cell) => /len/i.test(cell) && !/sq|²|\^2/i.test(cell));
}
