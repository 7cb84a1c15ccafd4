// One group of states as a disc: the core on a circle, and round it one band per number of bisections
// needed to reach a core. No two states are nearer than about one unit.

export interface DiscState {
  /** The fewest moves to a core. */
  readonly distance: number;
  /** The state that the first of those moves leads to; null in a core. */
  readonly towardsCore: string | null;
}

export interface Disc {
  readonly radius: number;
  readonly positions: ReadonlyMap<string, { x: number; y: number }>;
}

const TURN = 2 * Math.PI;
const BAND_GAP = 1.4;
const RING_GAP = 1.05;
const CORE_SPACING = 1.2;
const LEAST_RADIUS = 1.6;

/** By state: a share of the turn, such that the states that lead through it lie in a wedge about it. */
function preferredAngles(states: ReadonlyMap<string, DiscState>): Map<string, number> {
  const above = new Map<string | null, string[]>([[null, []]]);
  for (const id of states.keys()) above.set(id, []);
  for (const [id, { towardsCore }] of states) (above.get(towardsCore) ?? above.get(null))?.push(id);
  const outwards = [...states].sort(([, a], [, b]) => a.distance - b.distance).map(([id]) => id);

  const weights = new Map<string, number>();
  const weigh = (ids: readonly string[] = []): number =>
    ids.reduce((sum, id) => sum + (weights.get(id) ?? 0), 0);
  for (const id of outwards.toReversed()) weights.set(id, Math.max(1, weigh(above.get(id))));

  const total = weigh(above.get(null));
  const starts = new Map<string | null, number>([[null, 0]]);
  for (const id of [null, ...outwards]) {
    let start = starts.get(id) ?? 0;
    for (const next of above.get(id) ?? []) {
      starts.set(next, start);
      start += weigh([next]);
    }
  }
  return new Map(outwards.map((id) => [id, ((starts.get(id) ?? 0) + weigh([id]) / 2) / total]));
}

/** Distinct slots, in the same order as the rising `angles` and as near to them as that allows. */
function assignSlots(angles: readonly number[], count: number): number[] {
  let previous = -1;
  return angles.map((angle, i) => {
    previous = Math.min(Math.max(previous + 1, Math.floor(angle * count)), count - angles.length + i);
    return previous;
  });
}

export function layOutDisc(states: ReadonlyMap<string, DiscState>): Disc {
  const angles = preferredAngles(states);
  const bands: string[][] = [];
  for (const [id, { distance }] of states) {
    bands[distance] ??= [];
    bands[distance].push(id);
  }

  const positions = new Map<string, { x: number; y: number }>();
  const place = (id: string, radius: number, share: number): void => {
    positions.set(id, { x: radius * Math.sin(TURN * share), y: -radius * Math.cos(TURN * share) });
  };
  let radius = 0;
  bands.forEach((band, distance) => {
    const angleOf = (id: string): number => angles.get(id) ?? 0;
    band.sort((a, b) => angleOf(a) - angleOf(b));
    if (distance === 0) {
      radius = Math.max(LEAST_RADIUS, (CORE_SPACING * band.length) / TURN);
      for (const [i, id] of band.entries()) place(id, radius, (i + 0.5) / band.length);
      return;
    }
    // A crowded band starts further out, so that it is never much thicker than its hole is wide.
    const inner = Math.max(radius + BAND_GAP, Math.sqrt(band.length / Math.PI));
    const perRing = Math.floor(TURN * inner);
    const rings = Math.ceil(band.length / perRing);
    assignSlots(band.map(angleOf), rings * perRing).forEach((slot, i) => {
      place(band[i], inner + RING_GAP * (slot % rings), (slot + 0.5) / (rings * perRing));
    });
    radius = inner + RING_GAP * (rings - 1);
  });
  return { radius: radius + 1, positions };
}
