// The atlas in the plane: one disc per set of cores, packed by graphology-layout. It takes linear time, and
// the same atlas always gets the same positions.
import type { Atlas, MoveAttributes, StateAttributes } from "@mleb/discovery";
import Graph from "graphology";
import circlepack from "graphology-layout/circlepack.js";
import rotation from "graphology-layout/rotation.js";
import { type DiscState, layOutDisc } from "./disc-layout.ts";
import { groupKey } from "./groups.ts";

export interface PlacedState extends StateAttributes, DiscState {
  readonly id: string;
  readonly x: number;
  readonly y: number;
}

export interface PlacedDisc {
  readonly cores: readonly string[];
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface AtlasLayout {
  /** In the order of the graph's nodes. */
  readonly states: readonly PlacedState[];
  readonly discs: readonly PlacedDisc[];
}

type AtlasGraph = Graph<StateAttributes, MoveAttributes>;
type Positions = Record<string, Record<string, number>>;

/** Room for the label of a disc, as shares of the largest radius. */
const LEAST_ROOM = 0.42;
const PADDING = 0.13;
const TURNS_TRIED = 24;
const WIDTH_PER_HEIGHT = 1.7;

/** Breadth first against the moves. A core's own states are listed depth first, which keeps its moves short. */
function waysToCores(graph: AtlasGraph): Map<string, DiscState> {
  const ways = new Map<string, DiscState>();
  const stack = graph.filterNodes((_, { core }) => core !== null);
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    if (ways.has(id)) continue;
    ways.set(id, { distance: 0, towardsCore: null });
    stack.push(...graph.outNeighbors(id));
  }
  for (const [id, { distance }] of ways) {
    for (const above of graph.inNeighbors(id)) {
      if (!ways.has(above)) ways.set(above, { distance: distance + 1, towardsCore: id });
    }
  }
  return ways;
}

/** The centres of circles with these radii, packed and turned to lie wide. */
function pack(radii: readonly number[]): Record<string, number>[] {
  const largest = Math.max(...radii);
  const sizes = radii.map((radius) => Math.max(radius, LEAST_ROOM * largest) + PADDING * largest);
  const circles = new Graph();
  for (const [i, size] of sizes.entries()) circles.addNode(i, { size });
  circlepack.assign(circles, { rng: () => 0.5 });

  const extent = (positions: Positions, axis: string): number =>
    Math.max(...sizes.map((size, i) => positions[i][axis] + size)) -
    Math.min(...sizes.map((size, i) => positions[i][axis] - size));
  const room = (positions: Positions): number =>
    Math.max(extent(positions, "x") / WIDTH_PER_HEIGHT, extent(positions, "y"));
  const turned = Array.from({ length: TURNS_TRIED }, (_, turn) =>
    rotation(circles, (Math.PI * turn) / TURNS_TRIED, { centeredOnZero: true }),
  );
  const best = turned.reduce((least, next) => (room(next) < room(least) - 1e-6 ? next : least));
  return radii.map((_, i) => best[i]);
}

const hundredths = (value: number): number => Math.round(100 * value) / 100 + 0;

export function layOutAtlas(atlas: Atlas): AtlasLayout {
  const graph: AtlasGraph = new Graph({ type: "directed", multi: true });
  graph.import(atlas.graph);
  if (graph.order === 0) return { states: [], discs: [] };

  const ways = waysToCores(graph);
  const members = new Map<string, Map<string, DiscState>>();
  for (const [id, way] of ways) {
    const key = groupKey(graph.getNodeAttribute(id, "cores"));
    members.set(key, (members.get(key) ?? new Map()).set(id, way));
  }
  const groups = [...members]
    .map(([key, states]) => ({ key, ...layOutDisc(states) }))
    .sort((a, b) => b.radius - a.radius || (a.key < b.key ? -1 : 1));
  const centres = pack(groups.map((group) => group.radius));

  const positions = new Map<string, { x: number; y: number }>();
  const discs = groups.map((group, i): PlacedDisc => {
    const centre = centres[i];
    for (const [id, { x, y }] of group.positions) {
      positions.set(id, { x: hundredths(centre.x + x), y: hundredths(centre.y + y) });
    }
    const [x, y, radius] = [centre.x, centre.y, group.radius].map(hundredths);
    return { cores: group.key.split(" "), x, y, radius };
  });
  const states = graph.mapNodes((id, attributes) => ({
    id,
    ...attributes,
    ...ways.get(id),
    ...positions.get(id),
  }));
  return { states: states as PlacedState[], discs };
}
