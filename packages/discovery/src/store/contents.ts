import { existsSync } from "node:fs";
import { join } from "node:path";
import { familyIdOf, InputError, Reference, RunError } from "@mleb/core";
import { type InfiniteCertificate, wordKey } from "@mleb/core/proof";
import type { Tally } from "../batch/batch.ts";
import { compareSextuples, isBetterExample } from "../batch/examples.ts";
import { readJournal } from "./journal.ts";
import type { JournalRecord, RecordOf } from "./records.ts";
import { describeRow, Row } from "./row.ts";

export const JOURNAL = "journal.jsonl";

export interface StoredFamily {
  readonly spelling: string;
  readonly neighbours: Set<string>;
  /** Null while only its automaton is written, as after a crash between two lines. */
  witness: string | null;
  minClasses: number;
  maxClasses: number;
}

/** An exploration under one seed and one set of settings. */
export interface Walk {
  readonly crossed: Set<string>;
  /** What the round under way has still to cross. */
  readonly pending: Set<string>;
}

/** What a journal says, summed up. The order of its batches makes no difference. */
export class StoreContents {
  reference: Reference | null = null;
  /** That of the latest header. */
  format = 0;
  readonly rows = new Map<string, Row>();
  readonly families = new Map<string, StoredFamily>();
  /** By word. */
  readonly proofs = new Map<string, InfiniteCertificate>();
  /** Found since a run last ended, so that one that crashed still has its finds reported. */
  readonly unreported = new Set<string>();
  private readonly walks = new Map<string, Walk>();

  /** The families that a sample or a probe fell in. */
  foundIds(): string[] {
    return [...this.families].flatMap(([id, { witness }]) => (witness === null ? [] : id)).sort();
  }

  row(id: string): Row {
    const row = this.rows.get(id);
    if (row === undefined) throw new RunError(`no earlier line defines the row ${id}`);
    return row;
  }

  family(id: string): StoredFamily {
    const family = this.families.get(id);
    if (family === undefined) throw new RunError(`no earlier line defines the family ${id}`);
    return family;
  }

  walk(key: string): Walk {
    const walk = this.walks.get(key) ?? { crossed: new Set<string>(), pending: new Set<string>() };
    this.walks.set(key, walk);
    return walk;
  }

  isBetterWitness(id: string, witness: string): boolean {
    const known = this.families.get(id)?.witness ?? null;
    return witness !== "" && (known === null || compareSextuples(witness, known) < 0);
  }

  /** Whether the record adds anything. Of two names for a row the least wins, whichever came first. */
  lacks(record: JournalRecord): boolean {
    if (record.type === "row") return !this.rows.has(record.id);
    if (record.type === "family") return !this.families.has(record.id);
    if (record.type === "batch") return record.end > this.row(record.row).doneUntil(record.start);
    if (record.type === "walls") return !this.walk(record.walk).crossed.has(record.family);
    if (record.type === "name") return record.name < (this.row(record.row).name ?? `${record.name} `);
    if (record.type !== "round") return record.type !== "store" || this.reference === null;
    const { crossed, pending } = this.walk(record.walk);
    return record.families.some((id) => !crossed.has(id) && !pending.has(id));
  }

  apply(record: JournalRecord): void {
    if (record.type === "store") this.applyHeader(record);
    else if (this.reference === null) throw new RunError("the journal does not start with its header");
    else if (!this.lacks(record)) return;
    else if (record.type === "row") this.applyRow(record);
    else if (record.type === "name") this.row(record.row).name = record.name;
    else if (record.type === "family") this.applyFamily(record);
    else if (record.type === "batch") this.applyBatch(record);
    else if (record.type === "round") this.applyRound(record);
    else if (record.type === "walls") this.applyWalls(record);
    else this.applyGoals(record);
  }

  private applyHeader({ format, reference: { name, ...document } }: RecordOf<"store">): void {
    const reference = new Reference(name, document);
    this.reference ??= reference;
    this.format = Math.max(this.format, format);
    if (!this.reference.isSameGraph(reference))
      throw new RunError("a second header names another reference graph");
  }

  private applyRow(record: RecordOf<"row">): void {
    if (describeRow(record.definition, record.seed, record.orbit).id !== record.id)
      throw new RunError(`the row ${record.id} does not match its id`);
    this.rows.set(record.id, new Row(record));
  }

  private applyFamily({ id, automaton }: RecordOf<"family">): void {
    if (familyIdOf(automaton) !== id) throw new RunError(`the automaton of ${id} does not match its id`);
    this.families.set(id, {
      spelling: automaton,
      neighbours: new Set(),
      witness: null,
      minClasses: Infinity,
      maxClasses: 0,
    });
  }

  private applyBatch(record: RecordOf<"batch">): void {
    this.row(record.row).add(record);
    this.applyTallies(record.families);
    for (const example of record.proofs ?? []) {
      const word = wordKey(example.proof);
      if (isBetterExample(example, this.proofs.get(word))) this.proofs.set(word, example);
    }
  }

  private applyRound(record: RecordOf<"round">): void {
    const { crossed, pending } = this.walk(record.walk);
    for (const id of record.families) if (!crossed.has(id)) pending.add(id);
  }

  private applyWalls({ walk, family, families, neighbours }: RecordOf<"walls">): void {
    this.applyTallies(families);
    for (const neighbour of neighbours) {
      this.family(family).neighbours.add(neighbour);
      this.family(neighbour).neighbours.add(family);
    }
    this.walk(walk).crossed.add(family);
    this.walk(walk).pending.delete(family);
  }

  private applyGoals({ type, goals }: RecordOf<"begin" | "end">): void {
    for (const { row, samples, end } of goals) {
      const { openGoals } = this.row(row);
      if (type === "begin") openGoals.set(samples, Math.max(end, openGoals.get(samples) ?? 0));
      else for (const [key, open] of openGoals) if (open <= end) openGoals.delete(key);
    }
    if (type === "end") this.unreported.clear();
  }

  private applyTallies(tallies: readonly Tally[]): void {
    for (const [id, , min, max, , witness] of tallies) {
      const family = this.family(id);
      family.minClasses = Math.min(family.minClasses, min);
      family.maxClasses = Math.max(family.maxClasses, max);
      if (witness === "" || !this.isBetterWitness(id, witness)) continue;
      if (family.witness === null) this.unreported.add(id);
      family.witness = witness;
    }
  }
}

export function journalOf(dir: string): string {
  const path = join(dir, JOURNAL);
  if (existsSync(path)) return path;
  throw new InputError(
    existsSync(dir) ? `${dir} is not a store: it has no ${JOURNAL}` : `there is no folder ${dir}`,
  );
}

/** Reads a store without locking it, so also while a search writes to it. */
export function readContents(dir: string): StoreContents {
  const contents = new StoreContents();
  readJournal(journalOf(dir), (record) => contents.apply(record));
  return contents;
}
