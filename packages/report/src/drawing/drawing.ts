// Gives a figure its geometry, by Graphviz's layered layout. Units are points, and y runs downwards.
import { instance } from "@viz-js/viz";
import type { Figure, FigureEdge, FigureState } from "./figure.ts";
import { figureDot, labelSize, type StateSize, sizeOf } from "./figure-dot.ts";
import { boxAround, type Point, placeLabels } from "./place-labels.ts";

export interface DrawnState extends FigureState, StateSize {
  readonly left: number;
  readonly top: number;
}

export interface DrawnEdge extends FigureEdge {
  /** A start, then three points per cubic Bézier segment. */
  readonly curve: readonly Point[];
  readonly arrowhead: readonly Point[];
  readonly labelAt: Point;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly states: readonly DrawnState[];
  readonly edges: readonly DrawnEdge[];
}

interface GraphvizOutput {
  bb: string;
  objects: { name: string; pos: string }[];
  edges: { id: string; pos: string }[];
}

const MARGIN = 8;
const ARROW_SPREAD = 0.38;
const ARROW_ROOM = 6;

function arrowhead([baseX, baseY]: Point, tip: Point): Point[] {
  const [dx, dy] = [ARROW_SPREAD * (tip[0] - baseX), ARROW_SPREAD * (tip[1] - baseY)];
  return [tip, [baseX - dy, baseY + dx], [baseX + dy, baseY - dx]];
}

export async function draw(figure: Figure): Promise<Drawing> {
  const output: GraphvizOutput = JSON.parse(
    (await instance()).renderString(figureDot(figure), { format: "json0" }),
  );
  const [minX, minY, maxX, maxY] = output.bb.split(",").map(Number);
  const pointAt = (text: string): Point => {
    const [x, y] = text.split(",").slice(-2).map(Number);
    return [x - minX + MARGIN, maxY - y + MARGIN];
  };
  const centres = new Map(output.objects.map(({ name, pos }) => [name, pointAt(pos)]));
  const routes = new Map(output.edges.map((edge) => [edge.id, edge.pos]));

  const states = figure.states.map((state, i): DrawnState => {
    const size = sizeOf(state);
    return { ...state, ...size, ...boxAround(centres.get(`${i + 1}`) as Point, size.width, size.height) };
  });
  const arrows = figure.edges.map((edge, i) => {
    const [tip, ...curve] = (routes.get(`e${i}`) as string).split(" ").map(pointAt);
    if (edge.returns) curve.reverse();
    return { ...edge, curve, arrowhead: arrowhead(curve[curve.length - 1], tip) };
  });
  const places = placeLabels(
    arrows.map(({ curve, label, from }) => ({ curve, ...labelSize(from === null ? "" : label) })),
    [...states, ...arrows.map(({ curve }) => boxAround(curve[curve.length - 1], ARROW_ROOM, ARROW_ROOM))],
  );
  const edges = arrows.map((arrow, i) => ({ ...arrow, labelAt: centres.get(`start${i}`) ?? places[i] }));
  return { width: maxX - minX + 2 * MARGIN, height: maxY - minY + 2 * MARGIN, states, edges };
}
