// Adds up journal.jsonl. Its counts are taken at their word: only a new search could test them.
import {
  claim,
  claimEqual,
  compare,
  fail,
  readCount,
  readList,
  readObject,
  readVector,
  type Vector,
  within,
} from "../basics.ts";
import { digest } from "../behaviours.ts";

export type Fields = Record<string, unknown>;

/** How many samples of one batch fell in a family, and the index of the first. */
interface Tally {
  readonly id: string;
  readonly samples: number;
  readonly first: number;
}

interface Batch {
  readonly end: number;
  readonly samples: number;
  readonly infinite: number;
  readonly tallies: readonly Tally[];
}

export interface JournalRow {
  readonly record: Fields;
  readonly names: string[];
  /** By start. A fuller result for a block replaces a shorter one. */
  readonly blocks: Map<number, Batch>;
  readonly undecided: Vector[];
}

export interface JournalFamily {
  readonly spelling: unknown;
  readonly classes: { min: number; max: number };
  readonly neighbours: Set<string>;
  /** The least one. Null if a crash left only the automaton. */
  witness: Vector | null;
}

function readString(value: unknown, what: string): string {
  claim(typeof value === "string", `${what} is not text`);
  return value;
}

function readSextuple(value: unknown): Vector {
  return readVector(readString(value, "a sextuple").split(","), "a sextuple");
}

export function wordOf(certificate: unknown): string {
  const { word } = readObject(readObject(certificate, "a proof").proof, "a proof");
  return readList(word, "a word")
    .map((step) => readString(step, "a step"))
    .join();
}

function defined<T>(known: ReadonlyMap<string, T>, id: unknown): T {
  return known.get(readString(id, "an id")) ?? fail(`no earlier line defines ${String(id).slice(0, 40)}`);
}

export class Journal {
  reference: unknown;
  readonly rows = new Map<string, JournalRow>();
  readonly families = new Map<string, JournalFamily>();
  /** The words that its proofs use. */
  readonly words = new Set<string>();
  private readonly crossed = new Set<string>();

  constructor(records: Iterable<[line: number, record: unknown]>) {
    for (const [line, record] of records) {
      within(`line ${line} of the journal`, () => this.add(readObject(record, "the record")));
    }
  }

  private add(record: Fields): void {
    const type = readString(record.type, "the type");
    claim(type === "store" || this.reference !== undefined, "the header must come first");
    if (type === "store") {
      claim(record.format === 1 || record.format === 2, "the format is neither 1 nor 2");
      this.reference ??= readObject(record.reference, "the reference");
    } else if (type === "row") {
      const id = `r-${digest(JSON.stringify([record.definition, record.seed, record.orbit]))}`;
      claimEqual(record.id, id, "the row's id");
      if (!this.rows.has(id)) this.rows.set(id, { record, names: [], blocks: new Map(), undecided: [] });
    } else if (type === "family") {
      const id = `f-${digest(readString(record.automaton, "the automaton"))}`;
      claimEqual(record.id, id, "the family's id");
      const classes = { min: Infinity, max: 0 };
      if (!this.families.has(id))
        this.families.set(id, { spelling: record.automaton, classes, neighbours: new Set(), witness: null });
    } else if (type === "name")
      defined(this.rows, record.row).names.push(readString(record.name, "the name"));
    else if (type === "batch") this.addBatch(record, defined(this.rows, record.row));
    else if (type === "walls") this.addWalls(record, readString(record.family, "the family"));
    else claim(["round", "begin", "end"].includes(type), "its type is not known");
  }

  private addBatch(record: Fields, row: JournalRow): void {
    const [start, end, samples, infinite] = ["start", "end", "samples", "infinite"].map((name) =>
      readCount(record[name], name),
    );
    const block = readCount(row.record.block, "the row's block");
    claim(
      start % block === 0 && start < end && end <= start + block,
      "its indices are not those of one block",
    );
    if (end <= (row.blocks.get(start)?.end ?? start)) return;

    const tallies = this.addTallies(record.families);
    const decided = tallies.reduce((sum, tally) => sum + tally.samples, infinite);
    claim(decided <= samples && samples <= end - start, "its counts do not add up");
    row.blocks.set(start, { end, samples, infinite, tallies });
    for (const x of readList(record.undecided ?? [], "undecided")) row.undecided.push(readSextuple(x));
    for (const certificate of readList(record.proofs ?? [], "proofs")) this.words.add(wordOf(certificate));
  }

  /** Probes add witnesses and neighbours, but no samples. */
  private addWalls(record: Fields, id: string): void {
    const crossing = `${id} ${readString(record.walk, "the walk")}`;
    if (this.crossed.has(crossing)) return;
    this.crossed.add(crossing);
    this.addTallies(record.families);
    for (const neighbour of readList(record.neighbours, "neighbours")) {
      defined(this.families, neighbour).neighbours.add(id);
      defined(this.families, id).neighbours.add(neighbour as string);
    }
  }

  private addTallies(value: unknown): Tally[] {
    return readList(value, "families").map((tally) => {
      const [id, ...rest] = readList(tally, "a tally", 6);
      const [samples, min, max, first] = [0, 1, 2, 3].map((i) => readCount(rest[i], "a figure in a tally"));
      const family = defined(this.families, id);
      family.classes.min = Math.min(family.classes.min, min);
      family.classes.max = Math.max(family.classes.max, max);
      const witness = rest[4] === "" ? null : readSextuple(rest[4]);
      if (witness && (family.witness === null || compare(witness, family.witness) < 0))
        family.witness = witness;
      return { id: id as string, samples, first };
    });
  }
}
