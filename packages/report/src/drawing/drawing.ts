// Gives a figure its geometry, by Graphviz's layered layout. Units are points, and y runs downwards.
import { instance } from "@viz-js/viz";
import type { Figure, FigureEdge, FigureState } from "./figure.ts";
import { figureDot, type StateSize, sizeOf } from "./figure-dot.ts";

export type Point = readonly [number, number];

export interface DrawnState extends FigureState, StateSize {
  readonly left: number;
  readonly top: number;
}

export interface DrawnEdge extends FigureEdge {
  /** A start, then three points per cubic Bézier piece. */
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
  edges: { id: string; tail: number; pos: string; lp?: string }[];
}

const MARGIN = 8;
const ARROW_SPREAD = 0.38;
const SAMPLES_PER_PIECE = 24;

function arrowhead([baseX, baseY]: Point, tip: Point): Point[] {
  const [dx, dy] = [ARROW_SPREAD * (tip[0] - baseX), ARROW_SPREAD * (tip[1] - baseY)];
  return [tip, [baseX - dy, baseY + dx], [baseX + dy, baseY - dx]];
}

/** Graphviz sets a label beside its edge, where it may seem to be the next edge's. This puts it on the edge. */
function nearestOnCurve(curve: readonly Point[], [x, y]: Point): Point {
  let nearest = curve[0];
  const distance = (point: Point): number => Math.hypot(point[0] - x, point[1] - y);
  for (let piece = 0; piece + 3 < curve.length; piece += 3) {
    for (let sample = 1; sample <= SAMPLES_PER_PIECE; sample++) {
      const t = sample / SAMPLES_PER_PIECE;
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      const along = (axis: number): number =>
        weights.reduce((sum, w, i) => sum + w * curve[piece + i][axis], 0);
      const point: Point = [along(0), along(1)];
      if (distance(point) < distance(nearest)) nearest = point;
    }
  }
  return nearest;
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
  const routes = new Map(output.edges.map((edge) => [edge.id, edge]));

  const states = figure.states.map((state, i): DrawnState => {
    const size = sizeOf(state);
    const [x, y] = centres.get(`${i + 1}`) as Point;
    return { ...state, ...size, left: x - size.width / 2, top: y - size.height / 2 };
  });
  const edges = figure.edges.map((edge, i): DrawnEdge => {
    const { pos, lp, tail } = routes.get(`e${i}`) as GraphvizOutput["edges"][number];
    const [tip, ...curve] = pos.split(" ").map(pointAt);
    if (edge.returns) curve.reverse();
    const labelAt = lp ? nearestOnCurve(curve, pointAt(lp)) : pointAt(output.objects[tail].pos);
    return { ...edge, curve, arrowhead: arrowhead(curve[curve.length - 1], tip), labelAt };
  });
  return { width: maxX - minX + 2 * MARGIN, height: maxY - minY + 2 * MARGIN, states, edges };
}
