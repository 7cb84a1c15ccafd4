// The atlas in the plane: one disc per set of cores. It takes linear time, and the same
// atlas always gets the same positions.
import type { Atlas, MoveAttributes, StateAttributes } from "@mleb/discovery";
import Graph from "graphology";
import { type DiscState, layOutDisc } from "./disc-layout.ts";
import { groupKey } from "./groups.ts";
import { packDiscs } from "./pack-discs.ts";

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
    .map(([key, states]) => ({ key, cores: key.split(" "), ...layOutDisc(states) }))
    .sort((a, b) => b.radius - a.radius || (a.key < b.key ? -1 : 1));
  const centres = packDiscs(groups);

  const positions = new Map<string, { x: number; y: number }>();
  const discs = groups.map((group, i): PlacedDisc => {
    const centre = centres[i];
    for (const [id, { x, y }] of group.positions) {
      positions.set(id, { x: hundredths(centre.x + x), y: hundredths(centre.y + y) });
    }
    const [x, y, radius] = [centre.x, centre.y, group.radius].map(hundredths);
    return { cores: group.cores, x, y, radius };
  });
  const states = graph.mapNodes((id, attributes) => ({
    id,
    ...attributes,
    ...ways.get(id),
    ...positions.get(id),
  }));
  return { states: states as PlacedState[], discs };
}
