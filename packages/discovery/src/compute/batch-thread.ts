// The entry of a pool's threads, built as dist/batch-thread.js.
import type { Batch, BatchResult } from "../batch/batch.ts";
import { runBatch } from "./run-batch.ts";

/** Progress shows this often, and a worker that is told to stop waits about this long. */
const BATCH_MILLISECONDS = 1000;

export default (batch: Batch): BatchResult => runBatch(batch, BATCH_MILLISECONDS);
