// How a batch travels as a job. Each build has its own queue, so a worker never takes what it cannot compute.
import { digest, RunError } from "@mleb/core";
import { WORDS_VERSION } from "@mleb/core/proof";
import { BATCH_PROTOCOL, type Batch, parseBatch, VERSION } from "@mleb/discovery";
import type { Job } from "bullmq";
import type { Build } from "../registry/members.ts";

export const BATCH_QUEUES = "batches-";

/** A batch that is lost with its worker this often is taken to be what kills them. */
export const MAX_LOSSES = 10;

export const THIS_BUILD: Build = { version: VERSION, protocol: BATCH_PROTOCOL, words: WORDS_VERSION };

export function queueOf({ version, protocol, words }: Build): string {
  return `${BATCH_QUEUES}${version}-p${protocol}${words === null ? "" : `-w${words}`}`;
}

/** The word list matters only to batches that prove, which therefore have a queue of their own. */
export function queuesServedBy(worker: Build): string[] {
  return [queueOf({ ...worker, words: null }), queueOf(worker)];
}

export function canServe(worker: Build, search: Build): boolean {
  return queuesServedBy(worker).includes(queueOf(search));
}

/** The same after a restart, so that adding a job again adopts the one that is there. */
export function jobIdOf(owner: string, batch: Batch): string {
  return `${owner}-${digest(JSON.stringify(batch))}`;
}

/** The id is a checksum too: a changed seed would give a well-formed result for the wrong samples. */
export function batchOf({ id, data }: Job): Batch {
  const batch = parseBatch(data);
  if (id !== jobIdOf(`${id}`.split("-")[0], data)) throw new RunError("the batch was changed in Redis");
  return batch;
}
