import { digest, RunError } from "@mleb/core";
import type { OrbitSettings } from "../atlas/atlas.ts";
import { compareSextuples, smallestUndecided, UNDECIDED_KEPT } from "../batch/examples.ts";
import { countFinite, MAX_BLOCK } from "../batch/schemas.ts";
import type { RegionDefinition } from "../sampling/definition.ts";
import type { RecordOf } from "./records.ts";

type BatchRecord = RecordOf<"batch">;

/** A block visits about this many classes, which takes a tenth of a second without proofs. */
const CLASSES_PER_BLOCK = 5_000_000;
const BLOCK_SIZES = [MAX_BLOCK, 2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2];

export function describeRow(
  definition: RegionDefinition,
  seed: number,
  orbit: OrbitSettings,
): RecordOf<"row"> {
  const block =
    BLOCK_SIZES.find((size) => size * (orbit.maxClasses + (orbit.prove ?? 0)) <= CLASSES_PER_BLOCK) ?? 1;
  return {
    type: "row",
    id: `r-${digest(JSON.stringify([definition, seed, orbit]))}`,
    definition,
    seed,
    orbit,
    block,
  };
}

/** The sums of one row, in which no index counts twice. Its memory does not grow with the samples. */
export class Row {
  name: string | null = null;
  samples = 0;
  finite = 0;
  infinite = 0;
  /** One past the greatest index done. */
  extent = 0;
  undecided: readonly string[] = [];
  readonly families = new Map<string, { samples: number; first: number }>();
  /** For a list of points, by index. */
  readonly verdicts: string[] = [];
  /** The ends that runs set out for and have not reached, by the `samples` of their config. */
  readonly openGoals = new Map<number, number>();

  /** Every block that starts below this index is full. */
  private fullBelow = 0;
  private readonly fullAbove = new Set<number>();
  /** By start. These are kept so that a fuller result can replace them. */
  private readonly short = new Map<number, BatchRecord>();

  constructor(readonly record: RecordOf<"row">) {}

  /** How far the block that starts here is done. */
  doneUntil(start: number): number {
    if (start < this.fullBelow || this.fullAbove.has(start)) return start + this.record.block;
    return this.short.get(start)?.end ?? start;
  }

  /** The index ranges that remain to be computed below `end`, each from the start of its block. */
  *missing(end: number): Generator<[number, number]> {
    const { block } = this.record;
    for (let start = this.fullBelow; start < end; start += block) {
      const stop = Math.min(start + block, end);
      if (this.doneUntil(start) < stop) yield [start, stop];
    }
  }

  countMissing(end: number): number {
    const starts = [...this.fullAbove, ...this.short.keys()].filter((start) => start < end);
    return starts.reduce(
      (rest, start) => rest - (Math.min(this.doneUntil(start), end) - start),
      Math.max(0, end - this.fullBelow),
    );
  }

  wouldKeep(undecided: string): boolean {
    const last = this.undecided[UNDECIDED_KEPT - 1];
    return (
      (last === undefined || compareSextuples(undecided, last) < 0) && !this.undecided.includes(undecided)
    );
  }

  add(batch: BatchRecord): void {
    const { start, end, samples } = batch;
    const { block } = this.record;
    const isBlock = start % block === 0 && end > start && end <= start + block;
    if (!isBlock || samples > end - start || countFinite(batch.families) + batch.infinite > samples) {
      throw new RunError("the counts of this batch do not add up");
    }
    if (end <= this.doneUntil(start)) return;

    const shorter = this.short.get(start);
    if (shorter !== undefined) this.count(shorter, -1);
    this.count(batch, 1);
    this.markDone(batch);
    if (batch.undecided) this.undecided = smallestUndecided([...this.undecided, ...batch.undecided]);
    for (const [i, verdict] of batch.verdicts?.entries() ?? []) this.verdicts[start + i] = verdict;
  }

  private count(batch: BatchRecord, sign: 1 | -1): void {
    this.samples += sign * batch.samples;
    this.infinite += sign * batch.infinite;
    for (const [id, samples, , , first] of batch.families) {
      this.finite += sign * samples;
      const known = this.families.get(id);
      if (known === undefined) this.families.set(id, { samples, first });
      else [known.samples, known.first] = [known.samples + sign * samples, Math.min(known.first, first)];
    }
  }

  private markDone(batch: BatchRecord): void {
    const { block } = this.record;
    this.extent = Math.max(this.extent, batch.end);
    if (batch.end < batch.start + block) {
      this.short.set(batch.start, batch);
      return;
    }
    this.short.delete(batch.start);
    this.fullAbove.add(batch.start);
    while (this.fullAbove.delete(this.fullBelow)) this.fullBelow += block;
  }
}
