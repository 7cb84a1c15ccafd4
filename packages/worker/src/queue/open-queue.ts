import { Queue } from "bullmq";
import type { Link } from "../redis/link.ts";

/** BullMQ copies each result into a stream of 10,000 events, which nothing here reads. */
const EVENTS_KEPT = 20;

/** It writes nothing until it is used, and ends with the link, whose connection it shares. */
export function openQueue(link: Link, name: string): Queue {
  const options = {
    ...link.queueOptions,
    skipMetasUpdate: true,
    streams: { events: { maxLen: EVENTS_KEPT } },
  };
  // The link reports the connection's errors.
  return new Queue(name, options).on("error", () => {});
}

/** To be repeated, as a flush brings back BullMQ's defaults. */
export async function writeQueueSettings(queue: Queue): Promise<void> {
  await queue.getBackend().setQueueMeta(queue.metaValues);
}
