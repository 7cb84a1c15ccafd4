// From a config and what a store has, to the batches that are missing.
import { InputError, MAX_SAMPLES, withCommas } from "@mleb/core";
import type { SampleBatch } from "../batch/batch.ts";
import type { Config } from "../config/config.ts";
import { searchedSextuples } from "../config/points.ts";
import type { RegionConfig } from "../config/region-config.ts";
import { isExhaustive } from "../sampling/definition.ts";
import { latticeIndices } from "../sampling/lattice.ts";
import type { Goal } from "../store/records.ts";
import { describeRow, type Row } from "../store/row.ts";
import type { Store } from "../store/store.ts";

export interface RegionPlan {
  readonly region: RegionConfig;
  readonly row: Row;
  readonly goal: Goal;
}

function indicesOf({ definition, samples }: RegionConfig, config: Config): number {
  if ("lattice" in definition) return latticeIndices(definition.lattice.max);
  return "points" in definition ? definition.points.count : (samples ?? config.samples);
}

function addRow(store: Store, region: RegionConfig, { seed, orbit }: Config): Row {
  const record = describeRow(region.definition, seed, orbit);
  store.add([record]);
  if (region.name !== null) store.add([{ type: "name", row: record.id, name: region.name }]);
  return store.contents.row(record.id);
}

/** Enters the config's rows in the store, and writes down how far this run is to take each. */
export function planSearch(store: Store, config: Config, extend: boolean): RegionPlan[] {
  const wanted = config.regions.map((region) => ({
    region,
    row: addRow(store, region, config),
    samples: indicesOf(region, config),
  }));
  const wasCutShort = wanted.some(({ row, samples }) => row.openGoals.has(samples));
  const plans = wanted.map(({ region, row, samples }): RegionPlan => {
    const next = wasCutShort ? (row.openGoals.get(samples) ?? samples) : row.extent + samples;
    const end = extend && !isExhaustive(region.definition) ? next : samples;
    if (end > MAX_SAMPLES)
      throw new InputError(`extending would pass the limit of ${withCommas(MAX_SAMPLES)} samples`);
    return { region, row, goal: { row: row.record.id, samples, end } };
  });
  const goals = plans.flatMap(({ row, goal }) =>
    row.countMissing(goal.end) > 0 && row.openGoals.get(goal.samples) !== goal.end ? goal : [],
  );
  if (goals.length > 0) store.add([{ type: "begin", goals }]);
  return plans;
}

/** Regions with one definition share a row; the one that asks for most stands for them. */
export function distinctPlans(plans: readonly RegionPlan[]): RegionPlan[] {
  return plans.filter(
    (plan, i) =>
      !plans.some(({ row, goal }, j) => row === plan.row && (goal.end - plan.goal.end || i - j) > 0),
  );
}

export function* missingBatches(plans: readonly RegionPlan[]): Generator<SampleBatch> {
  for (const { region, row, goal } of plans) {
    const { id, definition, seed, orbit } = row.record;
    const points = region.points && searchedSextuples(region.points);
    for (const [start, end] of row.missing(goal.end)) {
      yield {
        kind: "samples",
        row: id,
        definition,
        seed,
        orbit,
        start,
        end,
        ...(points && { points: points.slice(start, end) }),
      };
    }
  }
}
