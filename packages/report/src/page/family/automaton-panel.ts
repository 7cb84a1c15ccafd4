// An automaton that can be zoomed and dragged. Pointing at a state picks out its moves.

import type { Drawing } from "../../drawing/drawing.ts";
import { drawingSvg } from "../../drawing/drawing-svg.ts";
import type { Figure } from "../../drawing/figure.ts";
import { button, onDrag, zoomButtons } from "../controls.ts";
import { type Content, h, joined, svg } from "../dom.ts";
import { note, table } from "../parts.ts";
import type { Picture } from "../worker/describe-family.ts";

/** Pixels per point. */
const LARGEST_FITTED_SCALE = 1.2;
const LEAST_SHARED_SCALE = 0.9;
const LEAST_READABLE_SCALE = 0.7;
const LEAST_PANEL_PIXELS = 400;
const PANEL_PADDING_PIXELS = 24;
/** In points. A wider drawing spreads into the page's margins. */
const WIDEST_IN_COLUMN = 1100;
const SCALE_LIMITS = [0.1, 3];

function pickOutMoves(picture: SVGElement): void {
  picture.addEventListener("pointerover", ({ target }) => {
    const state = (target as Element).closest<SVGElement>(".state")?.dataset.state;
    picture.classList.toggle("picking", state !== undefined);
    for (const move of picture.querySelectorAll<SVGElement>(".move")) {
      move.classList.toggle("leaving", state !== undefined && move.dataset.from === state);
      move.classList.toggle("arriving", state !== undefined && move.dataset.to === state);
    }
  });
  picture.addEventListener("pointerleave", () => picture.classList.remove("picking"));
}

function viewer(drawing: Drawing, title: string): { viewport: HTMLElement; tools: Content } {
  const picture = svg(drawingSvg(drawing, title));
  // As a title it would pop up wherever the reader points.
  picture.querySelector("title")?.remove();
  picture.setAttribute("aria-label", title);
  pickOutMoves(picture);
  const viewport = h("div", { class: "viewport", tabindex: 0, role: "region", "aria-label": title }, picture);
  const pixels = (scale: number): string => `${Math.round(scale * drawing.width)}px`;
  const fitFrom = (least: number): void => {
    picture.style.width = `clamp(${pixels(least)}, 100%, ${pixels(LARGEST_FITTED_SCALE)})`;
  };
  const zoom = (factor: number): void => {
    const before = picture.getBoundingClientRect().width / drawing.width;
    const scale = Math.max(SCALE_LIMITS[0], Math.min(SCALE_LIMITS[1], before * factor));
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = viewport;
    const keepMiddle = (start: number, size: number): number =>
      ((start + size / 2) * scale) / before - size / 2;
    picture.style.width = pixels(scale);
    viewport.scrollTo(keepMiddle(scrollLeft, clientWidth), keepMiddle(scrollTop, clientHeight));
  };
  fitFrom(LEAST_READABLE_SCALE);
  onDrag(viewport, (dx, dy) => viewport.scrollBy(-dx, -dy));
  // A drawing that is larger than its frame opens at its start.
  requestAnimationFrame(() => {
    const [x, y] = drawing.edges[0].labelAt.map((value) => (value * picture.clientWidth) / drawing.width);
    viewport.scrollTo(x - viewport.clientWidth / 2, y - viewport.clientHeight / 2);
  });
  return { viewport, tools: [zoomButtons(zoom, 1.3), button("Fit", () => fitFrom(0))] };
}

export function automatonPanel({ drawing, figure }: Picture, title: string): HTMLElement {
  const { viewport, tools } = drawing
    ? viewer(drawing, title)
    : {
        viewport: [note("It is too large to draw, or this browser has WebAssembly off."), movesTable(figure)],
        tools: null,
      };
  const caption = h("figcaption", {}, h("b", {}, title), h("div", { class: "buttons" }, tools));
  const panel = h("figure", { class: "panel automaton" }, caption, viewport);
  // Two panels share a row if both can be read there, and otherwise each takes its own.
  panel.classList.toggle("wide", (drawing?.width ?? 0) > WIDEST_IN_COLUMN);
  const width = Math.max(LEAST_PANEL_PIXELS, drawing?.width ?? 0);
  panel.style.flex = `${width} 1 ${Math.round(LEAST_SHARED_SCALE * width) + PANEL_PADDING_PIXELS}px`;
  return panel;
}

export function movesTable({ states }: Figure): HTMLElement {
  const children = [...new Set(states.flatMap(({ moves }) => moves.map(({ child }) => child)))];
  const rows = states.map(({ number, moves, like, inCore, id }) => [
    `${number}`,
    ...children.map((child) => {
      const own = moves.filter((move) => move.child === child);
      return joined(
        own.map(({ permutation, to }) => h("code", {}, `${permutation} → ${states[to].number}`)),
        ", ",
      );
    }),
    [inCore && "in a core", like].filter(Boolean).join("; "),
    h("code", {}, id),
  ]);
  return table(
    "Moves",
    ["State", ...children.map((child) => `Child ${child}`), "Notes", "Family that starts here"],
    rows,
    "r",
  );
}
