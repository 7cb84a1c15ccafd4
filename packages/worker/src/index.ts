export { searchOnCluster } from "./producer/search-on-cluster.ts";
export { canServe } from "./queue/batch-jobs.ts";
export { parseRedisUrl } from "./redis/address.ts";
export type { LinkRequest } from "./redis/link.ts";
export { describeBuild, describeProcess } from "./registry/members.ts";
export { runWorker } from "./run-worker.ts";
export { removeSchedule, runSchedule } from "./schedule/run-schedule.ts";
export { describeSchedule, formatTime } from "./schedule/timing.ts";
export { type ClusterStatus, readStatus } from "./status.ts";
