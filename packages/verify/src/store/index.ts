// A store, one claim after another: atlas.json against the journal, and each family from its witness.
import { followWitness, type Move, sortedMoves } from "../automaton.ts";
import {
  canonicalForm,
  claim,
  claimEqual,
  compare,
  isShapely,
  readList,
  readObject,
  readVector,
  type Vector,
  within,
} from "../basics.ts";
import { spell } from "../behaviours.ts";
import { checkInfiniteCertificate } from "../infinite/index.ts";
import { familiesOf, type JournalFamily } from "./families.ts";
import { hasTie, NamedGraph, WrittenGraph } from "./graph.ts";
import { type Fields, isExhaustive, type Journal, type JournalRow, wordOf } from "./journal.ts";

const FIELDS = ["format", "reference", "regions", "families", "cores", "proofs", "graph"];
const UNDECIDED_KEPT = 100;

/** The objects of a list by their ids, which must be those of the journal, once each. */
function byId(value: unknown, ids: readonly string[], what: string): Map<string, Fields> {
  const items = readList(value, what).map((item) => readObject(item, `an item of ${what}`));
  const listed = new Map(items.map((item) => [item.id as string, item]));
  const missing = ids.find((id) => !listed.has(id));
  claim(
    missing === undefined,
    `the journal has ${missing}, but the atlas has not (after a crash, run the search again)`,
  );
  claim(
    items.length === ids.length,
    `the atlas lists ${items.length} ${what}, and the journal ${ids.length}`,
  );
  return listed;
}

function regionsOf(value: unknown, journal: Journal): Map<string, Fields> {
  const rows = [...journal.rows.values()];
  const listed = new Set(readList(value, "regions").map((item) => readObject(item, "a region").id));
  for (const { ids } of rows) {
    const copies = [...ids.keys()].filter((id) => listed.has(id));
    claim(
      copies.length <= 1,
      `the atlas counts one exhaustive row under several seeds, as ${copies.join(" and ")} (mleb merge DIR --out DIR writes it anew)`,
    );
  }
  return byId(
    value,
    rows.map(({ record }) => record.id as string),
    "regions",
  );
}

/** Claims a row's sums, adds to each family's total, and returns the number of samples. */
function checkRow(
  stated: Fields,
  { record, ids, names, blocks }: JournalRow,
  undecided: Vector[],
  totals: Map<string, number>,
): number {
  const families = new Map<string, { samples: number; first: number }>();
  let [samples, finite, infinite] = [0, 0, 0];
  for (const batch of blocks.values()) {
    samples += batch.samples;
    infinite += batch.infinite;
    for (const tally of batch.tallies) {
      const sum = families.get(tally.id) ?? { samples: 0, first: Infinity };
      families.set(tally.id, {
        samples: sum.samples + tally.samples,
        first: Math.min(sum.first, tally.first),
      });
      totals.set(tally.id, (totals.get(tally.id) ?? 0) + tally.samples);
      finite += tally.samples;
    }
  }
  const { id, definition, seed, orbit } = record;
  const exhaustive = isExhaustive(record);
  const [, ...aliases] = [...ids].map(([id, seed]) => ({ id, seed })).sort((a, b) => a.seed - b.seed);
  const examples = [...new Set(undecided.sort(compare).map(String))].slice(0, UNDECIDED_KEPT);
  const actual = {
    ...{ id, definition, seed, orbit, exhaustive, samples, finite, infinite },
    ...(aliases.length > 0 && { aliases }),
    undecided: samples - finite - infinite,
    families: [...families]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([family, sum]) => ({
        id: family,
        samples: sum.samples,
        firstSample: exhaustive ? null : sum.first + 1,
      })),
    undecidedExamples: examples.map((text) => text.split(",")),
    // These two are labels: a default name and the sentence that puts the definition in words.
    name: names.sort()[0] ?? stated.name,
    population: stated.population,
  };
  claimEqual(stated, actual, `the row ${id}`);
  return samples;
}

/** Follows the graph from a family's witness. Returns its entries and the states that it reaches. */
function checkWitness(
  stated: Fields,
  { witness, classes }: JournalFamily,
  graph: WrittenGraph,
): [Move[], Iterable<number>] {
  const x = readVector(stated.witness, "the witness");
  claim(isShapely(x) && compare(x, canonicalForm(x)) === 0, "the witness is not a shapely canonical form");
  const moves = readList(stated.entries, "entries", 6).map((entry) => {
    const { permutation, state } = readObject(entry, "an entry", ["permutation", "state"]);
    return graph.move(permutation, state);
  });
  const entries = sortedMoves(moves, "the root");
  const walk = followWitness({ entries, states: graph.states }, x);
  claim(witness !== null && compare(x, witness) === 0, "the witness is not the journal's");
  claim(
    classes.min <= walk.classes && walk.classes <= classes.max,
    `the witness has ${walk.classes} classes, outside the journal's range`,
  );
  return [entries, walk.reached];
}

function checkFamily(
  stated: Fields,
  family: JournalFamily,
  entries: Move[],
  graph: NamedGraph,
  samples: number,
): void {
  const form = graph.behaviours.canonical(entries);
  // The id is the hash of the journal's spelling, so this settles the id too.
  claim(spell(form) === family.spelling, "the witness's minimal automaton is not the one that has this id");
  const actual = {
    ...{ id: stated.id, witness: stated.witness, entries: stated.entries, samples },
    states: form.states.length,
    multiform: entries.length > 1 || hasTie(form.states),
    classes: family.classes,
    cores: graph.coresBelow(entries).map((core) => core.id),
    reference: graph.relation(stated.id as string, entries),
    neighbours: [...family.neighbours].sort(),
  };
  claimEqual(stated, actual, "its entry");
}

/** Returns the number of words. */
function checkProofs(value: unknown, stored: readonly unknown[]): number {
  const words = new Set(stored.map(wordOf));
  const proofs = readList(value, "proofs");
  for (const [i, proof] of proofs.entries()) within(`proof ${i + 1}`, () => checkInfiniteCertificate(proof));
  claimEqual(
    proofs.map(wordOf).sort(),
    [...words].sort(),
    "the proofs are not one for each word of the journal: words",
  );
  const checked = new Set(proofs.map((proof) => JSON.stringify(proof)));
  for (const proof of stored.filter((proof) => !checked.has(JSON.stringify(proof))))
    within("a proof of the journal", () => checkInfiniteCertificate(proof));
  return words.size;
}

/** Returns what has been proved, in sentences. */
export function checkStore(value: unknown, journal: Journal): string[] {
  const { classifications: _, ...rest } = readObject(value, "atlas.json");
  const atlas = readObject(rest, "atlas.json", FIELDS);
  claimEqual(atlas.format, 1, "the format of atlas.json");

  const totals = new Map<string, number>();
  const rows = regionsOf(atlas.regions, journal);
  const blocks = journal.results.filter((result) => result.row !== null);
  const withExamples = blocks.filter((block) => block.undecided.length > 0 && !journal.isCorrected(block));
  let samples = 0;
  for (const row of journal.rows.values()) {
    const undecided = withExamples.flatMap((block) => (block.row === row ? block.undecided : []));
    samples += checkRow(rows.get(row.record.id as string) as Fields, row, undecided, totals);
  }

  const found = [...familiesOf(journal)];
  const families = byId(
    atlas.families,
    found.map(([id]) => id),
    "families",
  );
  const written = new WrittenGraph(readObject(atlas.graph, "the graph"));
  const reached = new Set<number>();
  const entries = found.map(([id, family]) => {
    const [moves, states] = within(`family ${id}`, () =>
      checkWitness(families.get(id) as Fields, family, written),
    );
    for (const state of states) reached.add(state);
    return moves;
  });
  claim(reached.size === written.states.length, "the graph has a state that no witness reaches");

  const reference = readObject(journal.reference, "the journal's reference");
  const graph = new NamedGraph(written, reference);
  claimEqual(atlas.reference, { ...reference, reconstructed: graph.reconstructed }, "reference");
  found.forEach(([id, family], i) => {
    within(`family ${id}`, () =>
      checkFamily(families.get(id) as Fields, family, entries[i], graph, totals.get(id) ?? 0),
    );
  });
  graph.checkWritten(new Set(families.keys()));
  claimEqual(atlas.cores, graph.cores, "cores");
  const words = checkProofs(
    atlas.proofs,
    blocks.flatMap((block) => block.proofs),
  );

  return [
    `Families (${families.size}): each witness has a finite orbit, and its minimal automaton has the stated id, states, cores and relation to the reference.`,
    `Graph (states: ${reached.size}, cores: ${graph.cores.length}): every move is one that a witness makes, and no two states behave alike.`,
    `Rows (${rows.size}, samples: ${samples}): the sums are the journal's, and no index counts twice.`,
    ...(words > 0 ? [`Proofs (${words}): each shows that an orbit is infinite.`] : []),
  ];
}
