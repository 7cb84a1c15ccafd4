import {
  compareCores,
  eightStateReference,
  findFamily,
  InputError,
  isMultiform,
  isShapely,
  MergedAutomaton,
  permutationName,
  type Reference,
} from "@mleb/core";
import { compareText, toSextuple } from "../batch/examples.ts";
import { classificationsField } from "../classify/certificates.ts";
import { defaultName, describePopulation, isExhaustive } from "../sampling/definition.ts";
import type { StoreContents, StoredFamily } from "../store/contents.ts";
import { findingsOf } from "../store/outdated.ts";
import type { Row } from "../store/row.ts";
import type { Atlas, AtlasFamily, AtlasRegion } from "./atlas.ts";
import { stateGraph } from "./state-graph.ts";

function describeRegion(row: Row): AtlasRegion {
  const { id, definition, seed, orbit } = row.record;
  const { samples, finite, infinite } = row;
  const exhaustive = isExhaustive(definition);
  return {
    id,
    name: row.name ?? defaultName(definition),
    definition,
    population: describePopulation(definition),
    exhaustive,
    seed,
    ...(row.aliases.length > 0 && { aliases: row.aliases }),
    orbit,
    samples,
    finite,
    infinite,
    undecided: samples - finite - infinite,
    families: [...row.families]
      .sort(([a], [b]) => compareText(a, b))
      .map(([family, tally]) => ({
        id: family,
        samples: tally.samples,
        firstSample: exhaustive ? null : tally.first + 1,
      })),
    undecidedExamples: row.undecided.map((x) => x.split(",")),
  };
}

/** Follows the witness again: no family reaches the atlas on the journal's word alone. */
function describeFamily(
  id: string,
  { witness, minClasses, maxClasses, neighbours }: StoredFamily,
  rows: readonly Row[],
  merged: MergedAutomaton,
  reference: Reference,
): AtlasFamily {
  const x = toSextuple(witness ?? "");
  const member = isShapely(x) ? findFamily(x, maxClasses) : null;
  if (member?.family.id !== id)
    throw new InputError(`the journal is damaged: the witness of ${id} is not of that family`);
  const { automaton } = member.family;
  const entries = merged.add(automaton, member.labelling);
  const cores = merged.coresBelow(entries);
  return {
    id,
    states: automaton.states.length,
    multiform: isMultiform(automaton),
    samples: rows.reduce((sum, row) => sum + (row.families.get(id)?.samples ?? 0), 0),
    classes: { min: minClasses, max: maxClasses },
    witness: x.map(String),
    cores: cores.map((core) => core.id),
    reference: reference.relate(
      id,
      entries.map((entry) => entry.target),
      cores,
    ),
    entries: entries.map((entry) => ({
      permutation: permutationName(entry.permutation),
      state: entry.target,
    })),
    neighbours: [...neighbours].sort(),
  };
}

export function buildAtlas(contents: StoreContents): Atlas {
  const reference = contents.reference ?? eightStateReference();
  const merged = new MergedAutomaton();
  const { rows, families: found } = findingsOf(contents);
  const families = [...found].map(([id, family]) => describeFamily(id, family, rows, merged, reference));
  const cores = new Set([...merged.states.values()].flatMap((state) => state.cores));
  return {
    format: 1,
    reference: { name: reference.name, reconstructed: reference.isEightState, ...reference.document },
    regions: rows.map(describeRegion).sort((a, b) => compareText(a.name, b.name) || compareText(a.id, b.id)),
    families,
    cores: [...cores]
      .sort(compareCores)
      .map((core) => ({ ...core, inReference: reference.hasCore(core.id) })),
    proofs: [...contents.proofs].sort(([a], [b]) => compareText(a, b)).map(([, example]) => example),
    graph: stateGraph(merged, new Set(found.keys()), reference),
    ...classificationsField(contents),
  };
}
