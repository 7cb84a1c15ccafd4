// What the searches that went into a merge have still to do. It is read from the blocks that are there, so
// work that another store has made up for counts as done.
import { counted, withCommas } from "@mleb/core";
import type { StoreContents } from "../store/contents.ts";
import type { RecordOf } from "../store/records.ts";
import { shareOf } from "./shards.ts";

export interface ShardedSearch {
  /** The config's. */
  name: string;
  count: number;
  /** Shards with work left, whose stores were not among those merged. */
  missing: number[];
  /** Shards whose stores were merged, but which had been cut short. */
  unfinished: number[];
  /** Whether the config has an `explore` that is still to be run on the merged store. */
  explore: boolean;
}

export interface Unfinished {
  /** Every search that was run in shards, finished or not. */
  readonly shards: readonly ShardedSearch[];
  /** The sources in which another search was cut short. */
  readonly unfinishedSources: readonly string[];
}

function needsExploring(merged: StoreContents, { explore }: RecordOf<"shard">): boolean {
  if (explore === undefined) return false;
  const { crossed, pending } = merged.walk(explore.walk);
  const found = merged.foundIds();
  return pending.size > 0 || (found.length < explore.families && found.some((id) => !crossed.has(id)));
}

function describeSearch(
  merged: StoreContents,
  present: ReadonlyMap<number, RecordOf<"shard">>,
): ShardedSearch {
  const [record] = present.values();
  const { name, count, goals } = record;
  const hasWork = (index: number): boolean =>
    goals.some(
      ({ row, end }, rank) =>
        !merged
          .row(row)
          .missing(end, shareOf({ index, count }, rank, goals.length))
          .next().done,
    );
  const open = Array.from({ length: count }, (_, i) => i + 1).filter(hasWork);
  return {
    name,
    count,
    missing: open.filter((index) => !present.has(index)),
    unfinished: open.filter((index) => present.has(index)),
    explore: needsExploring(merged, record),
  };
}

/** What a source's runs set out to do and did not end: all that is kept of it while others are read. */
export interface OpenWork {
  readonly goals: readonly { row: string; end: number }[];
  readonly walks: readonly string[];
}

export function openWorkOf(source: StoreContents): OpenWork {
  return {
    goals: [...source.rows.values()].flatMap((row) =>
      [...row.openGoals.values()].map((end) => ({ row: row.record.id, end })),
    ),
    walks: [...source.walks].flatMap(([key, { pending }]) => (pending.size > 0 ? key : [])),
  };
}

export function findUnfinished(merged: StoreContents, sources: ReadonlyMap<string, OpenWork>): Unfinished {
  const isOpen = ({ goals, walks }: OpenWork): boolean =>
    goals.some(({ row, end }) => merged.row(row).countMissing(end) > 0) ||
    walks.some((key) => merged.walk(key).pending.size > 0);
  return {
    shards: [...merged.shards.values()].map((present) => describeSearch(merged, present)),
    unfinishedSources: [...sources].flatMap(([source, work]) => (isOpen(work) ? source : [])),
  };
}

/** "2,5-7", as Slurm's --array takes it. */
function formatRanges(numbers: readonly number[]): string {
  const starts = numbers.filter((n, i) => numbers[i - 1] !== n - 1);
  const ends = numbers.filter((n, i) => numbers[i + 1] !== n + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`)).join(",");
}

function sentencesOn({ name, count, missing, unfinished, explore }: ShardedSearch, out: string): string[] {
  const list = (indices: readonly number[], state: string): string[] =>
    indices.length === 0
      ? []
      : [
          `${name}: ${indices.length === 1 ? "shard" : "shards"} ${formatRanges(indices)} of ${withCommas(count)} ${indices.length === 1 ? "is" : "are"} ${state}.`,
        ];
  const open = missing.length + unfinished.length;
  return [
    ...list(missing, "missing"),
    ...list(unfinished, "unfinished"),
    ...(open === 0
      ? []
      : [
          `Run ${open === 1 ? "it" : `those ${counted(open, "shard")}`}, and merge again. A shard resumes in its own store.`,
        ]),
    ...(explore
      ? [`${name}: shards do not explore. To do so, run their search without --shard and with --out ${out}.`]
      : []),
  ];
}

/** Empty if all is done. */
export function describeUnfinished({ shards, unfinishedSources }: Unfinished, out: string): string[] {
  return [
    ...shards.flatMap((search) => sentencesOn(search, out)),
    ...unfinishedSources.map(
      (source) =>
        `${source} has an unfinished search. Run it again to finish it, there or with --out ${out}.`,
    ),
  ];
}
