import { type Atlas, formatCsv } from "@mleb/discovery";
import { regionNames } from "./atlas-records.ts";

const ENTRIES = ["x1", "x2", "x3", "x4", "x5", "x6"];

/** One row per family. The witness is in x1 to x6. */
export function familiesCsv(atlas: Atlas): string {
  const regions = regionNames(atlas);
  const coreStates = new Map(atlas.cores.map((core) => [core.id, core.states]));
  const header = "id states multiform samples minClasses maxClasses cores coreStates relation entry".split(
    " ",
  );
  const rows = atlas.families.map(
    ({ id, states, multiform, samples, classes, cores, reference, ...family }) => [
      id,
      states,
      multiform,
      samples,
      classes.min,
      classes.max,
      cores.join(" "),
      cores.map((core) => coreStates.get(core)).join(" "),
      reference?.relation ?? "",
      reference?.entry ?? "",
      ...family.witness,
      family.neighbours.join(" "),
      regions.get(id) ?? "",
    ],
  );
  return formatCsv([[...header, ...ENTRIES, "neighbours", "regions"], ...rows.map((row) => row.map(String))]);
}

/** The undecided samples that the atlas keeps, as a file for a config's `points`. */
export function pointsCsv({ regions }: Atlas): string {
  const rows = regions.flatMap(({ name, undecidedExamples }) => undecidedExamples.map((x) => [...x, name]));
  return formatCsv([[...ENTRIES, "region"], ...rows]);
}
