// Learns the guide: for each cell, how often cutting a shape in it has led to a trap soon after.
import {
  COARSE_SIDE,
  COST_LETTERS,
  cellOf,
  emptyGrid,
  FINE_SIDE,
  type Guide,
  UNKNOWN_COST,
} from "../../packages/core/src/proof/search/guide.ts";
import type { SearchTree } from "../../packages/core/src/proof/search/search-tree.ts";

/** A trap that is one step further away is worth this much. */
const DISCOUNT = 0.9;
/** The cube root of 1/2: what one unit of cost does to the chance. */
const PER_COST = 0.7937;
/** A cell's chance starts from that of the grid above it, which counts as this many visits. */
const PRIOR_VISITS = 4;
const UNKNOWN_CHANCE = 3e-4;
/** A cell is left out unless it was visited this often, and its cost differs by this much. */
const MIN_VISITS = 25;
const MIN_DIFFERENCE = 5;

interface Tally {
  visits: number;
  reward: number;
  /** The coarse cell that it lies in. */
  readonly within: number;
}

function costOfChance(chance: number): number {
  let cost = 1;
  for (let level = PER_COST; level > chance && cost < COST_LETTERS.length; level *= PER_COST) cost++;
  return cost;
}

function chanceOf({ visits, reward }: Tally, prior: number): number {
  return (reward + PRIOR_VISITS * prior) / (visits + PRIOR_VISITS);
}

export class Learner {
  private readonly coarse = new Map<number, Tally>();
  private readonly fine = new Map<number, Tally>();

  /** Takes in one search, which ended in a trap at `trapped` or else at null. */
  record(tree: SearchTree, trapped: number | null): void {
    const { parents } = tree;
    for (let node = 1; node < tree.size; node++) {
      if (parents[node] !== parents[node - 1]) this.credit(tree, parents[node], 1, 0);
    }
    if (trapped === null) return;
    this.credit(tree, trapped, 1, 1);
    for (let node = parents[trapped], reward = 1; node >= 0; node = parents[node], reward *= DISCOUNT) {
      this.credit(tree, node, 0, reward);
    }
  }

  guide(): Guide {
    const coarse = emptyGrid(COARSE_SIDE);
    const fine = emptyGrid(FINE_SIDE);
    const keep = (tally: Tally, prior: number, otherwise: number): number => {
      const cost = costOfChance(chanceOf(tally, prior));
      return tally.visits >= MIN_VISITS && Math.abs(cost - otherwise) >= MIN_DIFFERENCE ? cost : 0;
    };
    for (const [cell, tally] of this.coarse) coarse[cell] = keep(tally, UNKNOWN_CHANCE, UNKNOWN_COST);
    for (const [cell, tally] of this.fine) {
      const prior = chanceOf(this.coarse.get(tally.within) as Tally, UNKNOWN_CHANCE);
      fine[cell] = keep(tally, prior, coarse[tally.within] || UNKNOWN_COST);
    }
    return { coarse, fine };
  }

  private credit({ shapes }: SearchTree, node: number, visits: number, reward: number): void {
    const within = cellOf(shapes, 6 * node, COARSE_SIDE);
    const add = (tallies: Map<number, Tally>, cell: number): void => {
      const tally = tallies.get(cell) ?? { visits: 0, reward: 0, within };
      tally.visits += visits;
      tally.reward += reward;
      tallies.set(cell, tally);
    };
    add(this.coarse, within);
    add(this.fine, cellOf(shapes, 6 * node, FINE_SIDE));
  }
}

/** The inverse of `readGrid`. */
export function writeGrid(grid: Uint8Array): string {
  let text = "";
  let next = 0;
  for (let cell = 0; cell < grid.length; cell++) {
    if (grid[cell] === 0) continue;
    text += `${cell - next || ""}${COST_LETTERS[grid[cell] - 1]}`;
    next = cell + 1;
  }
  return text;
}
