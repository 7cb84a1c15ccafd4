// The map's picture: the canvas, its axes, and the marks on it.
import { markup, tenths } from "../../text/markup.ts";
import { onKeys } from "../controls.ts";
import { fill, h, svg } from "../dom.ts";
import { entryName } from "../parts.ts";
import type { PatchNumber } from "./patch-numbers.ts";
import { cellAt, columnAndRow, SIDE, type Slice } from "./slice.ts";
import { tickLabels } from "./ticks.ts";

const CELLS_PER_KEY = 6;
const CENTRE = cellAt(SIDE / 2, SIDE / 2);

const clamp = (index: number): number => Math.max(0, Math.min(SIDE - 1, Math.floor(index)));
const middleOf = (cell: number): string =>
  columnAndRow(cell)
    .map((index) => tenths(index + 0.5))
    .join();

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
    const nudge = (dx: number, dy: number): void => {
      const [column, row] = columnAndRow(this.cursorCell);
      point(this.moveCursor(cellAt(clamp(column + CELLS_PER_KEY * dx), clamp(row + CELLS_PER_KEY * dy))));
    };
    onKeys(area, nudge, { Enter: () => pick(this.moveCursor(this.cursorCell)) });
  }

  showSlice(slice: Slice): void {
    const reach = slice.spacing * BigInt(SIDE / 2);
    slice.axes.forEach((position, axis) => {
      const [low, middle, high] = tickLabels(
        [-reach, 0n, reach].map((offset) => slice.centre[position] + offset),
        slice.unit,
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

  showNumbers(numbers: readonly PatchNumber[]): void {
    const spell = (place: readonly number[]): string => place.map(tenths).join();
    const lines = numbers.flatMap(({ centroid, at }) =>
      at === centroid ? [] : `M${spell(centroid)}L${spell(at)}`,
    );
    const labels = numbers.flatMap(({ number, centroid, at: [x, y], at }) => [
      ...(at === centroid ? [] : [markup("circle", { cx: tenths(x), cy: tenths(y), r: 7.2 })]),
      markup("text", { x: tenths(x), y: tenths(y + 3.6) }, `${number}`),
    ]);
    fill(this.numbers, [markup("path", { d: lines.join("") }), ...labels].map(svg));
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
