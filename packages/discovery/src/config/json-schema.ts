// What editors complete and check a config by. `loadConfig` has the last word, and is more forgiving.
import { BUILT_IN_RULES, DEFAULT_MAX_CLASSES, MAX_CLASSES, MAX_SAMPLES, MAX_SEED } from "@mleb/core";
import { MAX_EXPLORED_FAMILIES, MAX_LATTICE, MAX_TRIES } from "../limits.ts";
import { VERTEX_LAWS } from "../sampling/definition.ts";
import { DEFAULT_SAMPLES, DEFAULT_SEED, DEFAULT_TRIES } from "./config.ts";
import { FORMS, KINDS } from "./region-config.ts";

type Schema = Record<string, unknown>;

const text = (description: string): Schema => ({ description, type: "string" });
const label = (description: string): Schema => ({ description, type: ["string", "number"] });
const listOf = (items: Schema): Schema => ({ type: "array", items, minItems: 1 });

function map(description: string, properties: Record<string, Schema>, required: string[] = []): Schema {
  return { description, type: "object", properties, required, additionalProperties: false };
}

/** YAML leaves 1_000_000 as text. */
function whole(description: string, minimum: number, maximum: number, byDefault?: number): Schema {
  const spellings = [
    { type: "integer", minimum, maximum },
    { type: "string", pattern: "^\\d[\\d_.]*([eE]\\+?\\d+)?$" },
  ];
  return { description, default: byDefault, anyOf: spellings };
}

const number: Schema = { type: ["number", "string"] };
const sextuple: Schema = {
  anyOf: [{ type: "array", items: number, minItems: 6, maxItems: 6 }, { type: "string" }],
};
const bound = (description: string): Schema => ({ description, anyOf: [{ type: "number" }, sextuple] });

const rule = (description: string): Schema => ({
  description: `${description} A built-in name, a rule file relative to the config, or such a file's content.`,
  anyOf: [{ enum: BUILT_IN_RULES }, { type: ["string", "object"] }],
});

const region = map("A part of the space of sextuples.", {
  name: label("A label for summaries and the report."),
  box: map(
    "Uniform in the squared lengths, between two bounds.",
    { min: bound("One number, or six."), max: bound("One number, or six.") },
    ["min", "max"],
  ),
  ball: map(
    "Uniform in a ball of squared lengths.",
    {
      center: { description: "A sextuple.", ...sextuple },
      radius: { description: "Relative to the centre's largest entry.", ...number },
    },
    ["center", "radius"],
  ),
  hull: { description: "Convex combinations of these sextuples.", ...listOf(sextuple) },
  vertices: { description: "Four random points.", enum: VERTEX_LAWS },
  lattice: map(
    "Every shapely class with small primitive entries, once.",
    { max: whole("The largest entry.", 1, MAX_LATTICE) },
    ["max"],
  ),
  points: {
    description: "A CSV file, relative to the config, or a list of sextuples.",
    type: ["string", "array"],
  },
  form: { description: "What the numbers of `points` are.", enum: FORMS },
  mesh: text("A mesh file, relative to the config. Each tetrahedron is a sample."),
  snap: { description: "Replace the shapes of `mesh` whose ties were broken by rounding.", type: "boolean" },
  tolerance: { description: "How far `snap` may move a squared length, over the longest.", ...number },
  where: {
    description: "Linear conditions on x1 to x6, such as 2*x1 < 3*x2.",
    anyOf: [{ type: "string" }, listOf({ type: "string" })],
  },
  rule: rule("The refinement rule of this region, in place of the config's."),
  samples: whole("Shapely samples for this region, in place of the config's.", 1, MAX_SAMPLES),
});

export const CONFIG_SCHEMA: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "mleb config",
  ...map(
    "A search for finite families of tetrahedra.",
    {
      name: label("A label for summaries and the report."),
      seed: whole("The same seed gives the same samples.", 0, MAX_SEED, DEFAULT_SEED),
      samples: whole("Shapely samples per region.", 1, MAX_SAMPLES, DEFAULT_SAMPLES),
      rule: rule("The refinement rule."),
      orbit: map("How far each sample is followed.", {
        maxClasses: whole("An orbit with more classes is left open.", 1, MAX_CLASSES, DEFAULT_MAX_CLASSES),
        prove: whole("The classes that an open orbit is given to be proved infinite.", 0, MAX_CLASSES),
        flatten: whole("The classes that an open orbit is given to be proved to degenerate.", 0, MAX_CLASSES),
        families: { description: "False to count orbits without keeping their families.", type: "boolean" },
        worst: {
          description: "Tally classes and worst cases under longest-edge bisection too.",
          type: "boolean",
        },
      }),
      reference: text("An automaton file to compare with, in place of the eight-state graph."),
      regions: {
        description: "Where to sample.",
        ...listOf({ ...region, oneOf: KINDS.map((kind) => ({ required: [kind] })) }),
      },
      explore: map(
        "After sampling, cross the walls of the families' regions.",
        {
          families: whole("Stop after the round in which the atlas has this many.", 1, MAX_EXPLORED_FAMILIES),
          tries: whole("Probes per wall.", 1, MAX_TRIES, DEFAULT_TRIES),
        },
        ["families"],
      ),
      schedule: map("When `mleb schedule` runs the search: by cron, or at an interval.", {
        cron: text("Five fields, such as 0 2 * * *."),
        timezone: text("For cron, such as UTC or Europe/Madrid."),
        every: text("An interval, such as 10m."),
      }),
    },
    ["regions"],
  ),
};
