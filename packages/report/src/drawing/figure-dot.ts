// A figure in Graphviz's language. The export and the layout are the same graph.
import { type DotAttributes, digraph, dotStatement } from "../text/dot.ts";
import type { Figure, FigureEdge, FigureState } from "./figure.ts";

/** Sizes are in points. */
export const LINE_HEIGHT = 12;
export const CHARACTER_WIDTH = 6.1;
const POINTS_PER_INCH = 72;

/** A larger automaton has many states per level, which stack better than they stand in a row. */
const MOST_STATES_DRAWN_DOWNWARDS = 12;

export interface StateSize {
  readonly width: number;
  readonly height: number;
  /** The width of the part at the left that holds the state's number. */
  readonly gutter: number;
}

export function sizeOf({ number, moves, like }: FigureState): StateSize {
  const gutter = 9 + 7 * Math.max(2, `${number}`.length);
  if (moves.length === 0) return { width: gutter, height: LINE_HEIGHT + 8, gutter };
  const longest = Math.max(...moves.map(({ label, permutation }) => label.length + permutation.length + 1));
  const text = Math.max(CHARACTER_WIDTH * longest, 3.45 * (like?.length ?? 0));
  return { width: gutter + text + 11, height: LINE_HEIGHT * (moves.length + (like ? 1 : 0)) + 8, gutter };
}

export function labelSize(label: string): { width: number; height: number } {
  return { width: CHARACTER_WIDTH * label.length + 2, height: 10 };
}

function stateAttributes(state: FigureState, forLayout: boolean): DotAttributes {
  const { width, height } = sizeOf(state);
  if (forLayout) return { label: "", width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH };
  const moves = state.moves.map(({ label, permutation }) => `${label}: ${permutation}`);
  return {
    label: [`${state.number}`, ...moves, ...(state.like ? [state.like] : [])],
    fillcolor: state.fill ?? "white",
    penwidth: state.inCore ? 2 : 1,
  };
}

function edgeStatements(
  { from, to, label, returns }: FigureEdge,
  index: number,
  forLayout: boolean,
): string[] {
  const start = `start${index}`;
  const ends = [from === null ? start : from + 1, to + 1];
  // For the layout, an edge that returns is turned round, so that ranks follow the levels of the tree.
  const turned = returns && forLayout;
  const arrow = dotStatement((turned ? ends.reverse() : ends).join(" -> "), {
    id: `e${index}`,
    dir: turned ? "back" : undefined,
    label: forLayout || from === null ? undefined : label,
    weight: returns ? 1 : 4,
  });
  if (from !== null) return [arrow];
  return [dotStatement(start, { shape: "plaintext", style: "", label, height: 0.2, width: 0.3 }), arrow];
}

/** With a caption, for readers; without, for the layout alone. */
export function figureDot({ states, edges }: Figure, title?: { name: string; caption: string[] }): string {
  const forLayout = title === undefined;
  const downwards = states.length <= MOST_STATES_DRAWN_DOWNWARDS;
  const font = { fontname: "Courier", fontsize: 10 };
  return digraph(title?.name ?? "automaton", [
    dotStatement("graph", {
      ...font,
      label: title?.caption,
      rankdir: downwards ? "TB" : "LR",
      nodesep: downwards ? 0.25 : 0.16,
      ranksep: 0.6,
      mclimit: 8,
    }),
    dotStatement("node", { ...font, shape: "box", style: "rounded,filled", margin: "0.08,0.03" }),
    dotStatement("edge", { ...font, arrowsize: 0.65 }),
    ...states.map((state, i) => dotStatement(`${i + 1}`, stateAttributes(state, forLayout))),
    ...edges.flatMap((edge, index) => edgeStatements(edge, index, forLayout)),
  ]);
}
