export type * from "./atlas/atlas.ts";
export { BATCH_PROTOCOL, type Batch, type BatchResult, type Executor } from "./batch/batch.ts";
export { describeBatch } from "./batch/describe-batch.ts";
export { parseBatch, parseResult } from "./batch/schemas.ts";
export {
  type ClassifyOutcome,
  type ClassifyProgress,
  type ClassifyRequest,
  runClassification,
} from "./classify/classify.ts";
export { BATCHES_PER_THREAD, ThreadPool } from "./compute/thread-pool.ts";
export { readAutomatonFile } from "./config/automaton-file.ts";
export { type Config, loadConfig, type Overrides } from "./config/config.ts";
export { parseDuration } from "./config/duration.ts";
export type { Schedule } from "./config/schedule-config.ts";
export { writeStarter } from "./config/starter.ts";
export { causeOf } from "./files/file-error.ts";
export { formatCsv } from "./files/format-csv.ts";
export { readStandardInput, readText, STANDARD_INPUT } from "./files/read-text.ts";
export { writeAtomically } from "./files/write-atomically.ts";
export { type MergeOutcome, mergeStores } from "./search/merge.ts";
export type { Outcome, Publisher } from "./search/publish.ts";
export {
  runSearch,
  type SearchOutcome,
  type SearchRequest,
  searchOnThreads,
} from "./search/search.ts";
export type { Progress } from "./search/search-run.ts";
export { parseShard, type Shard } from "./search/shards.ts";
export { StoreBusyError } from "./store/lock.ts";
export { readAtlas, readFamily, readSummary } from "./store/read-store.ts";
export { readTetrahedra, type TableEntry, TOTAL_NOTE } from "./table/tetrahedra.ts";
export { VERSION } from "./version.ts";
