// Cuts a file into rows and cells, whatever separates them.
import { InputError, messageOf, parseSurd, withCommas } from "@mleb/core";
import { parse } from "csv-parse/sync";
import { MAX_POINTS, MAX_POINTS_COLUMNS } from "../limits.ts";
import { readText } from "./read-text.ts";

export interface TableLine {
  readonly line: number;
  readonly cells: readonly string[];
  /** Starts with "#" and is no row of numbers with a label such as "#3". It may still be the header. */
  readonly isComment: boolean;
}

export interface Table {
  /** Without the empty ones. */
  readonly rows: readonly TableLine[];
  readonly delimiter: string;
}

/** In order of preference: a comma may also be a decimal mark, and a space may follow any of them. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const SNIFFED_CHARACTERS = 100_000;
/** Room for titles, headers and comments beside the rows. */
const SPARE_LINES = 1000;

export function isNumeric(cell: string): boolean {
  if (!/\d/.test(cell)) return false;
  try {
    parseSurd(cell.replace(/(?<=\d)[,.' ](?=\d)/g, ""));
    return true;
  } catch (error) {
    // A number that is too long is still a number, and is refused as one.
    return messageOf(error).includes("passes the limit");
  }
}

/** A line that is one bracketed list, such as "(15, 13, 12, 11, 10, 14),", loses its brackets. */
function withoutBrackets(text: string): string {
  return text.replace(/^ *[([{]{1,3}[^\n]*$/gm, (line) =>
    /[)\]}],? *$/.test(line) && !/[a-z]\(/i.test(line) ? line.replace(/[()[\]{}]/g, " ") : line,
  );
}

/** Columns lined up with spaces. NumPy starts its header with "# ", which must not become a column. */
function withSingleSpaces(text: string): string {
  return text
    .replace(/[ \t]+/g, " ")
    .replace(/^ | $/gm, "")
    .replace(/^# /gm, "##");
}

function sniffDelimiter(text: string): string {
  const lines = text.slice(0, SNIFFED_CHARACTERS).split("\n", 200);
  const rowsWith = (delimiter: string): number =>
    lines.filter(
      (line) =>
        line.split(delimiter, MAX_POINTS_COLUMNS).filter((cell) => isNumeric(cell.replaceAll('"', "").trim()))
          .length >= 5,
    ).length;
  const scores = DELIMITERS.map(rowsWith);
  const best = Math.max(...scores);
  return best === 0 ? "," : DELIMITERS[scores.indexOf(best)];
}

function refuseTooManyLines(text: string, file: string): void {
  const filled = /^[^\n]/gm;
  for (let lines = 0; filled.test(text); lines++) {
    if (lines > MAX_POINTS + SPARE_LINES)
      throw new InputError(`${file} passes the limit of ${withCommas(MAX_POINTS)} rows`);
  }
}

export function readTable(file: string): Table {
  const source = readText(file);
  refuseTooManyLines(source, file);
  const text = withoutBrackets(source);
  const delimiter = sniffDelimiter(text);
  const rows: TableLine[] = [];
  const keep = (record: string[], { lines: line }: { lines: number }): null => {
    if (record.length > MAX_POINTS_COLUMNS)
      throw new InputError(`line ${line} passes the limit of ${MAX_POINTS_COLUMNS} columns`);
    const cells = record.map((cell) => cell.trim());
    const isComment = /^#(?!\w+$)/.test(cells[0]) || (cells[0].startsWith("#") && cells.length === 1);
    if (cells.some((cell) => cell !== "")) rows.push({ line, cells, isComment });
    return null;
  };
  try {
    parse(delimiter === " " ? withSingleSpaces(text) : text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter === "," || delimiter === ";",
      skip_empty_lines: true,
      on_record: keep,
    });
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}`);
  }
  return { rows, delimiter };
}
