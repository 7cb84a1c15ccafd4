// From a config and what a store has, to the batches that are missing.

import { InputError, MAX_SAMPLES, withCommas } from "@mleb/core";
import type { SampleBatch } from "../batch/batch.ts";
import type { Config } from "../config/config.ts";
import { settingsUnder } from "../config/orbit-settings.ts";
import { searchedSextuples } from "../config/points.ts";
import type { RegionConfig } from "../config/region-config.ts";
import { isExhaustive } from "../sampling/definition.ts";
import { latticeIndices } from "../sampling/lattice.ts";
import { walkKey } from "../store/record-result.ts";
import type { Goal } from "../store/records.ts";
import { ALL_BLOCKS, describeRow, type Row, type Share } from "../store/row.ts";
import type { Store } from "../store/store.ts";
import { ruleRecords } from "../store/stored-rules.ts";
import { type Shard, shareOf, sortedGoals } from "./shards.ts";

export interface RegionPlan {
  readonly region: RegionConfig;
  readonly row: Row;
  readonly goal: Goal;
  readonly share: Share;
}

function indicesOf({ definition, rule, samples }: RegionConfig, config: Config): number {
  if ("lattice" in definition) return latticeIndices(definition.lattice.max, rule);
  return "points" in definition ? definition.points.count : (samples ?? config.samples);
}

function addRow(store: Store, region: RegionConfig, { seed, orbit }: Config): string {
  const record = describeRow(region.definition, seed, settingsUnder(region.rule, orbit));
  store.add([...ruleRecords(region.rule), record]);
  if (region.name !== null) store.add([{ type: "name", row: record.id, name: region.name }]);
  return record.id;
}

/** Enters the config's rows in the store, and works out how far this run is to take each. */
export function planRegions(store: Store, config: Config, extend: boolean): RegionPlan[] {
  const wanted = config.regions.map((region) => {
    const id = addRow(store, region, config);
    return { region, id, row: store.contents.row(id), samples: indicesOf(region, config) };
  });
  const wasCutShort = wanted.some(({ row, samples }) => row.openGoals.has(samples));
  return wanted.map(({ region, id, row, samples }): RegionPlan => {
    const next = wasCutShort ? (row.openGoals.get(samples) ?? samples) : row.extent + samples;
    const end = extend && !isExhaustive(region.definition) ? next : samples;
    if (end > MAX_SAMPLES)
      throw new InputError(`extending would pass the limit of ${withCommas(MAX_SAMPLES)} samples`);
    return { region, row, goal: { row: id, samples, end }, share: ALL_BLOCKS };
  });
}

/** Writes down what the run sets out to do, and returns the plans that it has to carry out. */
export function beginSearch(store: Store, plans: readonly RegionPlan[]): RegionPlan[] {
  const goals = plans.flatMap(({ row, goal }) =>
    row.countMissing(goal.end) > 0 && row.openGoals.get(goal.samples) !== goal.end ? goal : [],
  );
  if (goals.length > 0) store.add([{ type: "begin", goals }]);
  return distinctPlans(plans);
}

/** The same for a shard, which writes down the whole search, so that `merge` can tell what is missing. */
export function beginShard(
  store: Store,
  plans: readonly RegionPlan[],
  { name, seed, orbit, explore }: Config,
  shard: Shard,
): RegionPlan[] {
  const distinct = distinctPlans(plans);
  const goals = sortedGoals(distinct.map(({ goal }) => goal));
  const exploration = explore && {
    walk: walkKey({ seed, maxClasses: orbit.maxClasses, tries: explore.tries }),
    families: explore.families,
  };
  store.add([{ type: "shard", ...shard, name, goals, explore: exploration ?? undefined }]);
  return distinct.map((plan) => ({ ...plan, share: shareOf(shard, goals.indexOf(plan.goal), goals.length) }));
}

/** Regions with one definition share a row; the one that asks for most stands for them. */
function distinctPlans(plans: readonly RegionPlan[]): RegionPlan[] {
  return plans.filter(
    (plan, i) =>
      !plans.some(({ row, goal }, j) => row === plan.row && (goal.end - plan.goal.end || i - j) > 0),
  );
}

/** `points` is the whole list, if the row is of one. */
export function batchOf(row: Row, start: number, end: number, points: readonly string[] | null): SampleBatch {
  const { id, definition, seed, orbit } = row.record;
  return {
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

export function* missingBatches(plans: readonly RegionPlan[]): Generator<SampleBatch> {
  for (const { region, row, goal, share } of plans) {
    const points = region.points && searchedSextuples(region.points);
    for (const [start, end] of row.missing(goal.end, share)) yield batchOf(row, start, end, points);
  }
}
