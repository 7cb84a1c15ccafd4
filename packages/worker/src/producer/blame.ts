// When a batch fails, either the batch or the worker is at fault. Only the first ends a search.
const LEAST_FAILURES = 3;
/** A worker whose last few batches all failed is taken to be broken. */
const BROKEN_AFTER = 3;

interface WorkerRecord {
  results: number;
  failuresInARow: number;
}

interface BatchRecord {
  failures: number;
  /** Each worker that failed it, with the number of its results when it first did. */
  readonly failedOn: Map<string, number>;
}

export class Blame {
  private readonly workers = new Map<string, WorkerRecord>();
  private readonly batches = new Map<string, BatchRecord>();

  succeeded(batch: string, worker: string): void {
    const record = this.recordOf(worker);
    record.results++;
    record.failuresInARow = 0;
    this.batches.delete(batch);
  }

  /** Returns how often the batch has failed. */
  failed(batch: string, worker: string): number {
    const record = this.batches.get(batch) ?? { failures: 0, failedOn: new Map() };
    this.batches.set(batch, record);
    if (!record.failedOn.has(worker)) record.failedOn.set(worker, this.recordOf(worker).results);
    this.recordOf(worker).failuresInARow++;
    return ++record.failures;
  }

  isBroken(worker: string): boolean {
    return this.recordOf(worker).failuresInARow >= BROKEN_AFTER;
  }

  /** Whether nobody is left who might compute it, or several workers that compute others cannot. */
  isHopeless(batch: string, connected: readonly string[]): boolean {
    const record = this.batches.get(batch);
    if (record === undefined || record.failures < LEAST_FAILURES) return false;
    const sound = [...record.failedOn].filter(([worker, results]) => this.recordOf(worker).results > results);
    if (sound.length >= LEAST_FAILURES) return true;
    return connected.every((worker) => record.failedOn.has(worker) || this.isBroken(worker));
  }

  private recordOf(worker: string): WorkerRecord {
    const record = this.workers.get(worker) ?? { results: 0, failuresInARow: 0 };
    this.workers.set(worker, record);
    return record;
  }
}
