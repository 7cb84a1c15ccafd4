// A table of tetrahedra, as spreadsheets and scripts write it.
import { InputError, type InputForm, tetrahedronOf, withCommas } from "@mleb/core";
import { showsDecimalComma, withDecimalPoint } from "../files/decimal-comma.ts";
import { isNumeric, readTable, type TableLine } from "../files/read-table.ts";
import { MAX_POINTS } from "../limits.ts";
import type { Point, PointList, PointReader } from "./points.ts";
import { type Columns, namedColumns, suggestsLengths } from "./points-header.ts";

const countOf = (form: InputForm | undefined): number => (form === "vertices" ? 12 : 6);
const numericColumns = ({ cells }: TableLine): number[] =>
  cells.flatMap((cell, i) => (isNumeric(cell) ? i : []));

/** A title or a header has at most this many numbers in it. More, and it is a row with a fault. */
const MAX_NUMBERS_IN_TITLE = 2;

const UNIT = /^[([]?(-*|[a-zµ]{1,6}(\^?2|²)?)[)\]]?$/;
const TOTAL = /^(grand )?(total|sum)s?:?$/i;

function atLine<T>(file: string, line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}:${line}: ${error.message}`) : error;
  }
}

/** Without names to go by, the first row must have just as many numbers as a tetrahedron. */
function unnamedColumns(
  first: TableLine,
  header: TableLine | undefined,
  form: InputForm | undefined,
): Columns {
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
  rows: readonly TableLine[],
  form: InputForm | undefined,
): { header?: TableLine; columns: Columns; start: number } {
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

const numbersOf = ({ cells }: TableLine, { indices }: Columns): string[] =>
  indices.map((i) => cells[i] ?? "");

/** Leaves out comments, a row of units below the header, and the header where joined files repeat it. */
function dataRows(below: readonly TableLine[], header: TableLine | undefined, columns: Columns): TableLine[] {
  const headerText = header?.cells.join();
  const rows = below.filter((row) => !row.isComment && row.cells.join() !== headerText);
  const hasUnits = rows.length > 1 && numbersOf(rows[0], columns).every((cell) => UNIT.test(cell));
  return hasUnits ? rows.slice(1) : rows;
}

/** Gives each number a decimal point, by what the file as a whole shows of its decimal mark. */
function decimalReader(
  rows: readonly TableLine[],
  columns: Columns,
  delimiter: string,
): (text: string) => string {
  const anyNumber = (test: (text: string) => boolean): boolean =>
    rows.some((row) => numbersOf(row, columns).some(test));
  const showsCommas = anyNumber(showsDecimalComma);
  const commaIsDecimal = showsCommas || (delimiter === ";" && !anyNumber((text) => text.includes(".")));
  return (text) => {
    if (!showsCommas || !/^[1-9]\d{0,2}\.\d{3}$/.test(text)) return withDecimalPoint(text, commaIsDecimal);
    throw new InputError(`"${text}" is ambiguous in a file with decimal commas`);
  };
}

export function readPointsFile(file: string, form: InputForm | undefined, readPoint: PointReader): PointList {
  const { rows, delimiter } = readTable(file);
  const { header, columns, start } = findLayout(file, rows, form);
  const data = dataRows(rows.slice(start), header, columns);
  if (data.length === 0) throw new InputError(`${file} has no rows below its header`);
  if (data.length > MAX_POINTS)
    throw new InputError(`${file} passes the limit of ${withCommas(MAX_POINTS)} rows`);

  const readDecimal = decimalReader(data, columns, delimiter);
  const width = (header ?? data[0]).cells.length;
  const labelColumns = [...Array(width).keys()].filter((i) => !columns.indices.includes(i));
  const readRow = (row: TableLine): Point => {
    const numbers = numbersOf(row, columns);
    if (numbers.includes(""))
      throw new InputError(`column ${columns.indices[numbers.indexOf("")] + 1} has no number`);
    // A stray comma shifts the numbers, which would silently make another tetrahedron.
    if (row.cells.slice(width).some(isNumeric))
      throw new InputError(`this row has ${row.cells.length} cells, but the first has ${width}`);
    const labels = labelColumns.map((i) => row.cells[i] ?? "");
    const point = readPoint(tetrahedronOf(numbers.map(readDecimal), columns.form), row.line, labels);
    const isTotal = row === data.at(-1) && data.length > 1 && labels.some((label) => TOTAL.test(label));
    return isTotal ? { ...point, searched: false, note: "Taken for a row of totals, and left out." } : point;
  };
  return {
    file,
    labelNames: labelColumns.map((i) => header?.cells[i] || `column ${i + 1}`),
    points: data.map((row) => atLine(file, row.line, () => readRow(row))),
  };
}
