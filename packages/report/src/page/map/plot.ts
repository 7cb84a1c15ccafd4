// The map's picture: the canvas, its axes, and the marks on it.
import { markup, tenths } from "../../text/markup.ts";
import { onKeys } from "../controls.ts";
import { fill, h, svg } from "../dom.ts";
import { entryName } from "../parts.ts";
import type { Area } from "./paint.ts";
import { cellAt, columnAndRow, inGivenUnits, SIDE, type Slice } from "./slice.ts";

const KEY_STEP = 6;
const LEAST_NUMBERED_CELLS = 400;
const CENTRE = cellAt(SIDE / 2, SIDE / 2);

const clamp = (index: number): number => Math.max(0, Math.min(SIDE - 1, Math.floor(index)));
const middleOf = (cell: number): string =>
  columnAndRow(cell)
    .map((index) => tenths(index + 0.5))
    .join();

/** As many digits as tell the ends and the middle of an axis apart. */
function tickLabels(values: readonly number[]): string[] {
  const [size, spacing] = [Math.max(...values.map(Math.abs)), values[1] - values[0]];
  const digits = Math.min(12, 2 + Math.ceil(Math.log10(size / spacing))) || 3;
  const format = new Intl.NumberFormat(
    "en",
    size >= 1e5
      ? { maximumSignificantDigits: digits, notation: size >= 1e15 ? "scientific" : "compact" }
      : { maximumFractionDigits: Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(spacing)))) },
  );
  return values.map((value) => format.format(value).replace("-", "−"));
}

export class Plot {
  readonly canvas = h("canvas", { width: SIDE, height: SIDE });
  readonly element: HTMLElement;
  private readonly axes = [h("div", { class: "axis across" }), h("div", { class: "axis up" })];
  private readonly dots = svg(markup("path", { class: "dots" }));
  private readonly numbers = svg(markup("g", { class: "numbers" }));
  private readonly cursor = svg(markup("circle", { class: "cursor", r: 6, visibility: "hidden" }));
  private cursorCell = CENTRE;

  constructor(point: (cell: number) => void, pick: (cell: number) => void) {
    const marks = svg(markup("svg", { viewBox: `0 0 ${SIDE} ${SIDE}`, "aria-hidden": "true" }));
    marks.append(
      this.dots,
      this.numbers,
      svg(markup("path", { class: "centre", d: `M${middleOf(CENTRE)}m-7,0h14m-7,-7v14` })),
      this.cursor,
    );
    const label = "Map. Arrow keys move the cursor, and Enter analyses its point.";
    const area = h("div", { class: "area", role: "application", "aria-label": label }, this.canvas, marks);
    this.element = h("div", { class: "plot" }, area, this.axes);

    const cellUnder = ({ clientX, clientY }: MouseEvent): number => {
      const { left, top, width, height } = this.canvas.getBoundingClientRect();
      return cellAt(clamp((SIDE * (clientX - left)) / width), clamp((SIDE * (clientY - top)) / height));
    };
    area.addEventListener("pointermove", (event) => point(cellUnder(event)));
    area.addEventListener("click", (event) => pick(this.moveCursor(cellUnder(event))));
    const step = (dx: number, dy: number): void => {
      const [column, row] = columnAndRow(this.cursorCell);
      point(this.moveCursor(cellAt(clamp(column + KEY_STEP * dx), clamp(row + KEY_STEP * dy))));
    };
    onKeys(area, step, { Enter: () => pick(this.moveCursor(this.cursorCell)) });
  }

  showSlice(slice: Slice): void {
    const reach = slice.step * BigInt(SIDE / 2);
    slice.axes.forEach((position, axis) => {
      const [low, middle, high] = tickLabels(
        [-reach, 0n, reach].map((offset) => inGivenUnits(slice, slice.centre[position] + offset)),
      );
      fill(
        this.axes[axis],
        h("span", {}, low),
        h("b", {}, entryName(position), ` = ${middle}`),
        h("span", {}, high),
      );
    });
    this.cursorCell = CENTRE;
    this.cursor.setAttribute("visibility", "hidden");
  }

  /** Numbers the patches of each row of the legend. A patch is convex, so its centroid lies in it. */
  showNumbers(rows: readonly (readonly Area[])[]): void {
    const labels = rows.map((patches, i) =>
      patches
        .filter(({ cells }) => cells >= LEAST_NUMBERED_CELLS)
        .map(({ cells, columns, rows }) =>
          svg(markup("text", { x: tenths(columns / cells), y: tenths(rows / cells + 4) }, `${i + 1}`)),
        ),
    );
    fill(this.numbers, labels);
  }

  showProofs(proofs: ReadonlyMap<number, boolean>): void {
    const proved = [...proofs].flatMap(([cell, isProved]) => (isProved ? `M${middleOf(cell)}h0` : []));
    this.dots.setAttribute("d", proved.join(""));
  }

  private moveCursor(cell: number): number {
    this.cursorCell = cell;
    this.cursor.setAttribute("transform", `translate(${middleOf(cell)})`);
    this.cursor.removeAttribute("visibility");
    return cell;
  }
}
