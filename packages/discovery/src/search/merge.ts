import { eightStateReference, InputError, quote } from "@mleb/core";
import { journalOf, readContents, type StoreContents } from "../store/contents.ts";
import { readJournal } from "../store/journal.ts";
import { checkSameReference, Store } from "../store/store.ts";
import { type Outcome, type Publisher, publish } from "./publish.ts";

export interface MergeRequest {
  readonly sources: readonly string[];
  /** A new store, or one that is added to. It may be among the sources. */
  readonly out: string;
  readonly command: string;
  readonly publisher?: Publisher;
  readonly onNotice?: (message: string) => void;
}

function countSamples({ rows }: StoreContents): number {
  return [...rows.values()].reduce((sum, row) => sum + row.samples, 0);
}

function copyJournal(source: string, store: Store): void {
  readJournal(journalOf(source), (record) => {
    // A source's unfinished runs are not this store's to finish.
    if (record.type === "begin" || record.type === "end") return;
    if (
      record.type === "row" &&
      (store.contents.rows.get(record.id)?.record.block ?? record.block) !== record.block
    ) {
      throw new InputError(`the row ${quote(record.id)} has blocks of another size in ${store.dir}`);
    }
    store.add([record]);
  });
}

export async function mergeStores({
  sources,
  out,
  command,
  publisher,
  onNotice,
}: MergeRequest): Promise<Outcome> {
  const startedAt = new Date();
  // Every source is read through before anything is written.
  const references = sources.map((source) => readContents(source).reference);
  const reference = references.find((stored) => stored !== null) ?? eightStateReference();
  for (const [i, source] of sources.entries()) checkSameReference(source, references[i], reference);

  return Store.with(out, reference, onNotice, async (store) => {
    const before = countSamples(store.contents);
    for (const source of sources) copyJournal(source, store);
    const samples = countSamples(store.contents) - before;
    return publish(
      store,
      { name: null, command, startedAt, samples, probes: 0, complete: true, goals: [] },
      publisher,
    );
  });
}
