// Packs the discs with graphology-layout. Its result depends on their order, so several are tried.
import Graph from "graphology";
import circlepack from "graphology-layout/circlepack.js";
import rotation from "graphology-layout/rotation.js";
import { linksBetween } from "./groups.ts";

interface UnplacedDisc {
  readonly cores: readonly string[];
  readonly radius: number;
}

type Centres = Record<string, Record<string, number>>;

/** Room for the label of a disc, as shares of the largest radius. */
const LEAST_ROOM = 0.42;
const PADDING = 0.15;
const ORDERS_TRIED = 80;
const TURNS_TRIED = 18;
const WIDTH_PER_HEIGHT = 1.65;
/** How much it counts, against the room taken, that a disc lies far from the cores it leads to. */
const COST_OF_DISTANCE = 0.6;

/** Park and Miller's generator, so that the same discs are always packed alike. */
function fixedRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** The centre of each disc, in a packing that lies wide and keeps linked discs near. */
export function packDiscs(discs: readonly UnplacedDisc[]): Centres {
  const largest = Math.max(...discs.map((disc) => disc.radius));
  const sizes = discs.map(({ radius }) => Math.max(radius, LEAST_ROOM * largest) + PADDING * largest);
  const links = linksBetween(discs);
  const costOf = (centres: Centres): number => {
    const [width, height] = ["x", "y"].map(
      (axis) =>
        Math.max(...sizes.map((size, i) => centres[i][axis] + size)) -
        Math.min(...sizes.map((size, i) => centres[i][axis] - size)),
    );
    const gaps = links.map(
      ([a, b]) => Math.hypot(centres[a].x - centres[b].x, centres[a].y - centres[b].y) - sizes[a] - sizes[b],
    );
    const meanGap = gaps.reduce((sum, gap) => sum + gap / gaps.length, 0);
    return Math.max(width / WIDTH_PER_HEIGHT, height) + COST_OF_DISTANCE * meanGap;
  };

  const rng = fixedRandom();
  let best = { cost: Infinity, centres: {} as Centres };
  for (let attempt = 0; attempt < ORDERS_TRIED; attempt++) {
    const ranks = sizes.map(rng);
    const circles = new Graph();
    // Keys that are whole numbers would be packed in rising order, whatever the order of adding.
    for (const i of [...sizes.keys()].sort((a, b) => ranks[a] - ranks[b]))
      circles.addNode(`disc ${i}`, { size: sizes[i] });
    circlepack.assign(circles, { rng });
    for (let turn = 0; turn < TURNS_TRIED; turn++) {
      const turned = rotation(circles, (Math.PI * turn) / TURNS_TRIED, { centeredOnZero: true });
      const centres = Object.fromEntries(sizes.map((_, i) => [i, turned[`disc ${i}`]]));
      const cost = costOf(centres);
      if (cost < best.cost - 1e-6) best = { cost, centres };
    }
  }
  return best.centres;
}
