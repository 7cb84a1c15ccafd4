// Colours and fonts are attributes, so that the file stands alone. The page's style sheet overrides them.
import { type Markup, markup, tenths } from "../text/markup.ts";
import type { Drawing, DrawnEdge, DrawnState } from "./drawing.ts";
import { CHARACTER_WIDTH, LINE_HEIGHT, labelSize } from "./figure-dot.ts";
import type { Point } from "./place-labels.ts";

const INK = "#1d2430";
const FAINT_INK = "#7d8796";
const PAPER = "#ffffff";
const MONOSPACE = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const SANS = "'Source Sans 3', Helvetica, Arial, sans-serif";
const CAPTION_SIZE = 9;

const spell = (points: readonly Point[]): string => points.map((point) => point.map(tenths).join()).join(" ");

function stateSvg(state: DrawnState, index: number): Markup {
  const { width, height, gutter } = state;
  const baseline = (line: number): number => 13.5 + LINE_HEIGHT * line;
  const indent = 1 + Math.max(...state.moves.map(({ label }) => label.length));
  const moves = state.moves.flatMap(({ label, permutation }, line) => [
    markup("text", { x: gutter + 5, y: baseline(line), opacity: 0.7 }, `${label}:`),
    markup("text", { x: tenths(gutter + 5 + CHARACTER_WIDTH * indent), y: baseline(line) }, permutation),
  ]);
  const small = { "font-family": SANS, "font-size": 9, "font-style": "italic" };
  const bold = { "font-family": SANS, "font-size": 12, "font-weight": 700, "text-anchor": "middle" };
  return markup(
    "g",
    {
      class: state.fill ? "state matched" : "state",
      "data-state": index,
      transform: `translate(${spell([[state.left, state.top]])})`,
      fill: INK,
    },
    markup("rect", {
      width: tenths(width),
      height,
      rx: 6,
      fill: state.fill ?? PAPER,
      stroke: INK,
      "stroke-width": state.inCore ? 1.7 : 0.6,
    }),
    gutter < width
      ? markup("path", { d: `M${gutter},4V${height - 4}`, stroke: INK, "stroke-width": 0.5, opacity: 0.4 })
      : [],
    markup("text", { x: gutter / 2 + 0.5, y: height / 2 + 4, ...bold }, `${state.number}`),
    moves,
    state.like
      ? markup("text", { x: gutter + 5, y: baseline(state.moves.length) - 1, ...small }, state.like)
      : [],
  );
}

function edgeSvg(edge: DrawnEdge, parts: Markup[]): Markup {
  const faint = edge.returns && edge.from !== null;
  const attributes = { class: faint ? "move returns" : "move", color: faint ? FAINT_INK : INK };
  return markup("g", { ...attributes, "data-from": edge.from ?? undefined, "data-to": edge.to }, parts);
}

function arrowSvg(edge: DrawnEdge): Markup {
  const [start, ...controls] = edge.curve;
  const d = `M${spell([start])}C${spell(controls)}`;
  return edgeSvg(edge, [
    markup("path", { d, fill: "none", stroke: "currentColor", "stroke-width": 0.9 }),
    markup("polygon", { points: spell(edge.arrowhead), fill: "currentColor" }),
  ]);
}

function labelSvg(edge: DrawnEdge): Markup {
  const [x, y] = edge.labelAt.map(tenths);
  const { width, height } = labelSize(edge.label);
  return edgeSvg(edge, [
    markup("rect", {
      x: tenths(x - width / 2),
      y: tenths(y - height / 2),
      width: tenths(width),
      height,
      rx: 4,
      fill: PAPER,
    }),
    markup("text", { x, y: tenths(y + 3.5), "text-anchor": "middle", fill: INK }, edge.label),
  ]);
}

/** The caption's lines are set below the automaton. */
export function drawingSvg(
  { states, edges, ...size }: Drawing,
  title: string,
  caption: readonly string[] = [],
): Markup {
  const width = Math.ceil(Math.max(size.width, ...caption.map((line) => 0.56 * CAPTION_SIZE * line.length)));
  const height = Math.ceil(size.height + (caption.length > 0 ? LINE_HEIGHT * (caption.length + 1) : 0));
  const captionStyle = { "text-anchor": "middle", "font-family": SANS, "font-size": CAPTION_SIZE, fill: INK };
  return markup(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width, height, role: "img" },
    markup("title", {}, title),
    markup(
      "g",
      {
        transform: `translate(${tenths((width - size.width) / 2)})`,
        "font-family": MONOSPACE,
        "font-size": 10,
      },
      edges.map(arrowSvg),
      edges.map(labelSvg),
      states.map(stateSvg),
    ),
    caption.map((line, i) =>
      markup("text", { x: width / 2, y: tenths(size.height + LINE_HEIGHT * (i + 1)), ...captionStyle }, line),
    ),
  );
}
