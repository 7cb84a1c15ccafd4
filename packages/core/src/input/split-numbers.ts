// Cuts a pasted list into its numbers: (1, 2), [1 2], {{1, 2}, {3, 4}}, array([1., 2.]), 0,5; 0,7.
import { InputError, quote } from "../errors.ts";
import { MAX_DIGITS } from "../limits.ts";
import { plainText, withoutContinuations } from "./number.ts";

const MAX_LENGTH = 60 * MAX_DIGITS;

/** Rewrites the notation of LaTeX and Python that has commas or backslashes of its own. */
function withoutMarkup(text: string): string {
  return plainText(withoutContinuations(text).replace(/\\(?:[,;:! ]|left|right|[bB]igg?)|[$~'"]/g, " "))
    .replace(/^[^=(),\d][^=,]{0,30}=/, "")
    .replace(/\\([{}])/g, "$1")
    .replace(/\\[dt]?frac ?\{((?:[^{}]|\{[^{}]*\})*)\} ?\{((?:[^{}]|\{[^{}]*\})*)\}/g, "($1)/($2)")
    .replace(/(?:Fraction|Rational)[([] ?([^,()[\]]+),([^,()[\]]+)[)\]]/g, "($1)/($2)")
    .replace(/\b(?:(?:np|numpy)\.)?(?:array|float64|int64)(?=\()/g, "")
    .replace(/ ?([*/]) ?/g, "$1")
    .replace(/(sqrt|√) /gi, "$1")
    .replace(/[ .;]+$/, (end) => (end.startsWith(".") && /\d\.[ ;]*$/.test(text) ? "." : ""));
}

/** Turns the brackets of lists into separators, and keeps those inside one number, as in sqrt(2). */
function withoutListBrackets(text: string): string {
  const characters = [...text];
  const open: { at: number; isList: boolean }[] = [];
  characters.forEach((character, at) => {
    const inner = open.at(-1);
    if ("([{".includes(character)) {
      open.push({ at, isList: false });
    } else if (")]}".includes(character)) {
      if (inner === undefined) throw new InputError(`${quote(text)} has a bracket that was never opened`);
      open.pop();
      if (!inner.isList) {
        for (const edge of [inner.at + 1, at - 1]) if (characters[edge] === " ") characters[edge] = "";
        return;
      }
      characters[inner.at] = " ";
      characters[at] = " ";
      if (open.length > 0) open[open.length - 1].isList = true;
    } else if (inner !== undefined && ",; ".includes(character)) {
      const isPadding =
        character === " " && (at === inner.at + 1 || ")]}".includes(characters[at + 1] ?? "x"));
      inner.isList ||= !isPadding;
    }
  });
  if (open.length > 0) throw new InputError(`${quote(text)} has a bracket that is not closed`);
  return characters.join("").trim();
}

/** The `count` numbers of a list, each still as text. */
export function splitNumbers(text: string, count: number, what: string): string[] {
  if (text.length > MAX_LENGTH)
    throw new InputError(`${quote(text)} passes the limit of ${MAX_DIGITS} digits per entry`);
  const list = withoutListBrackets(withoutMarkup(text)).replace(/ ?[,;]$/, "");

  // Commas are decimal marks only if that, and nothing else, gives the right count.
  const items = list === "" ? [] : list.split(/ *[,;] *| +/);
  const withDecimalCommas = list.split(/ *; *| +/);
  const hasDecimalCommas = withDecimalCommas.every((item) => /^[+-]?\d+(,\d+)?(e[+-]?\d+)?$/i.test(item));
  if (items.length !== count && withDecimalCommas.length === count && hasDecimalCommas) {
    const commas = withDecimalCommas.filter((item) => item.includes(","));
    if (list.includes(";") || !commas.every((item) => /^[1-9]\d{0,2},\d{3}$/.test(item))) {
      return withDecimalCommas.map((item) => item.replace(",", "."));
    }
    throw new InputError(
      `${quote(commas[0])} is ambiguous: write a decimal point, or no thousands separator`,
    );
  }
  if (items.includes("")) throw new InputError(`${quote(text)} has an empty entry`);
  if (items.length !== count) throw new InputError(`${what}, but ${quote(text)} has ${items.length}`);
  return items;
}
