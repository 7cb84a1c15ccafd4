// A table of tetrahedra, as spreadsheets and scripts write it.
import { InputError, type InputForm, tetrahedronOf, withCommas } from "@mleb/core";
import { showsDecimalComma, withDecimalPoint } from "../files/decimal-comma.ts";
import { isNumeric, type Row, readTable } from "../files/read-table.ts";
import { MAX_POINTS } from "../limits.ts";
import type { PointList, PointReader } from "./points.ts";
import { type Columns, namedColumns, suggestsLengths } from "./points-header.ts";

const countOf = (form: InputForm | undefined): number => (form === "vertices" ? 12 : 6);
const numericColumns = ({ cells }: Row): number[] => cells.flatMap((cell, i) => (isNumeric(cell) ? i : []));

/** A title or a header has at most this many numbers in it. More, and it is a row with a fault. */
const MAX_NUMBERS_IN_TITLE = 2;

function atLine<T>(file: string, line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}:${line}: ${error.message}`) : error;
  }
}

/** Without names to go by, the first row must have just as many numbers as a tetrahedron. */
function unnamedColumns(first: Row, header: Row | undefined, form: InputForm | undefined): Columns {
  const indices = numericColumns(first);
  if (form === undefined && header !== undefined && suggestsLengths(header.cells)) {
    throw new InputError(
      'the header may mean lengths or their squares; add "form: lengths" or "form: squared" to the region',
    );
  }
  if (indices.length === countOf(form)) return { indices, form: form ?? "squared" };
  const advice =
    indices.length === 12
      ? 'if they are coordinates, add "form: vertices" to the region'
      : form === "vertices"
        ? "name their columns ax, ay, az to dz"
        : "name their columns x1 to x6";
  throw new InputError(
    `this row has ${indices.length} numbers, not ${countOf(form)}${indices.length > countOf(form) ? `; ${advice}` : ""}`,
  );
}

/** Finds the header, if there is one, among the rows above the first with numbers. */
function findLayout(
  file: string,
  rows: readonly Row[],
  form: InputForm | undefined,
): { header?: Row; columns: Columns; start: number } {
  for (const [i, row] of rows.entries()) {
    const isData = !row.isComment && numericColumns(row).length > MAX_NUMBERS_IN_TITLE;
    if (isData) {
      const header = rows[i - 1]?.cells.length === row.cells.length ? rows[i - 1] : undefined;
      return { header, columns: atLine(file, row.line, () => unnamedColumns(row, header, form)), start: i };
    }
    const columns = atLine(file, row.line, () => namedColumns(row.cells, form));
    if (columns !== null) return { header: row, columns, start: i + 1 };
  }
  throw new InputError(`${file} has no row of ${countOf(form)} numbers`);
}

export function readPointsFile(file: string, form: InputForm | undefined, readPoint: PointReader): PointList {
  const { rows, delimiter } = readTable(file);
  const { header, columns, start } = findLayout(file, rows, form);
  // Files that were joined end to end repeat their header.
  const data = rows.slice(start).filter((row) => !row.isComment && row.cells.join() !== header?.cells.join());
  if (data.length > MAX_POINTS)
    throw new InputError(`${file} passes the limit of ${withCommas(MAX_POINTS)} rows`);

  const numbersOf = ({ cells }: Row): string[] => columns.indices.map((i) => cells[i] ?? "");
  const anyNumber = (test: (text: string) => boolean): boolean =>
    data.some((row) => numbersOf(row).some(test));
  const hasPoints = anyNumber((text) => text.includes("."));
  const showsCommas = anyNumber(showsDecimalComma);
  const commaIsDecimal = showsCommas || (delimiter === ";" && !hasPoints);

  const width = (header ?? data[0]).cells.length;
  const labelColumns = [...Array(width).keys()].filter((i) => !columns.indices.includes(i));
  const points = data.map((row) =>
    atLine(file, row.line, () => {
      const numbers = numbersOf(row);
      const empty = numbers.indexOf("");
      if (empty >= 0) throw new InputError(`column ${columns.indices[empty] + 1} has no number`);
      // A stray comma shifts the numbers, which would silently make another tetrahedron.
      if (row.cells.slice(width).some(isNumeric))
        throw new InputError(`this row has ${row.cells.length} cells, but the first has ${width}`);
      const grouped = showsCommas ? numbers.find((text) => /^[1-9]\d{0,2}\.\d{3}$/.test(text)) : undefined;
      if (grouped !== undefined)
        throw new InputError(`"${grouped}" is ambiguous in a file with decimal commas`);
      const tetrahedron = tetrahedronOf(
        numbers.map((text) => withDecimalPoint(text, commaIsDecimal)),
        columns.form,
      );
      return readPoint(
        tetrahedron,
        row.line,
        labelColumns.map((i) => row.cells[i] ?? ""),
      );
    }),
  );
  return { file, labelNames: labelColumns.map((i) => header?.cells[i] || `column ${i + 1}`), points };
}
