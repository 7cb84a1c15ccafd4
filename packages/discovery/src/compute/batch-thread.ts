// The entry of a pool's threads, built as dist/batch-thread.js.
export { runBatch as default } from "./run-batch.ts";
