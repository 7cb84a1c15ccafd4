import { withCommas } from "@mleb/core";
import type { Batch } from "./batch.ts";

/** For messages, and for the names of a cluster's jobs. */
export function describeBatch(batch: Batch): string {
  if (batch.kind === "cell") return `the cell ${batch.cell}`;
  return batch.kind === "samples"
    ? `samples ${withCommas(batch.start)} to ${withCommas(batch.end - 1)} of ${batch.row}`
    : `the walls of ${batch.family}`;
}
