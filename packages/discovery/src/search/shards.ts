// A search cut into shares that need no word from each other. Blocks are dealt round like cards.
import { checkWhole, InputError, quote } from "@mleb/core";
import { compareText } from "../batch/examples.ts";
import { MAX_SHARDS } from "../limits.ts";
import type { Goal } from "../store/records.ts";
import type { Share } from "../store/row.ts";

/** Number `index`, from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function parseShard(text: string): Shard {
  const match = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text);
  if (match === null) throw new InputError(`a shard is written I/N, such as 3/8, and not ${quote(text)}`);
  const [index, count] = [Number(match[1]), Number(match[2])];
  checkWhole("the number of shards", count, 1, MAX_SHARDS);
  if (index < 1 || index > count)
    throw new InputError(`there is no shard ${index}/${count}: shards count from 1 to ${count}`);
  return { index, count };
}

export function sortedGoals(goals: readonly Goal[]): Goal[] {
  return goals.toSorted((a, b) => compareText(a.row, b.row));
}

/**
 * A shard's blocks of one of a search's rows, whose rank is by id. Each row starts its deal at another shard,
 * so that short rows spread out. A block stays with its shard when `samples` grows. `merge` works this out
 * again from stored shards: never change it.
 */
export function shareOf({ index, count }: Shard, rank: number, rows: number): Share {
  const dealtFirst = Math.floor((rank * count) / rows);
  return { first: (index - 1 - dealtFirst + count) % count, stride: count };
}
