// The shapes of atlas.json and summary.json. docs/store.md describes them for users.
import type { AutomatonDocument, Core, ReferenceRelation } from "@mleb/core";
import type { Statement } from "@mleb/core/classify";
import type { InfiniteCertificate } from "@mleb/core/proof";
import type { SerializedGraph } from "graphology-types";

export interface OrbitSettings {
  maxClasses: number;
  /** The classes that each open sample is given to find a proof. Absent if none is looked for. */
  prove?: number;
  /** With `prove`: the version of the word list. */
  words?: string;
}

/** One region under one seed and one set of orbit settings. */
export interface AtlasRegion {
  id: string;
  name: string;
  /** As in a config, with exact numbers as text. A list of points is given by its size and hash. */
  definition: Record<string, unknown>;
  /** What the samples are, to follow "a share of". */
  population: string;
  /** True for a lattice or a list of points, whose shares are exact and need no confidence interval. */
  exhaustive: boolean;
  seed: number;
  /** The same exhaustive row under greater seeds. Absent if the store has it under one. */
  aliases?: { id: string; seed: number }[];
  orbit: OrbitSettings;
  samples: number;
  finite: number;
  infinite: number;
  undecided: number;
  /** `firstSample` counts from 1, and is null if the region is exhaustive. */
  families: { id: string; samples: number; firstSample: number | null }[];
  /** The undecided samples with the smallest entries, in canonical form. */
  undecidedExamples: string[][];
}

export interface AtlasFamily {
  id: string;
  states: number;
  multiform: boolean;
  samples: number;
  classes: { min: number; max: number };
  witness: string[];
  cores: string[];
  reference: ReferenceRelation;
  /** The moves that take the witness into `graph`. */
  entries: { permutation: string; state: string }[];
  /** The families that `explore` found across a wall. */
  neighbours: string[];
}

export interface AtlasCore extends Core {
  inReference: boolean;
}

/** A node's key is the id of the family that starts in that state. */
export type StateAttributes = {
  /** The core that the state lies in, or null. */
  core: string | null;
  /** The cores that it lies in or leads to. */
  cores: string[];
  /** The reference states that behave as it does. */
  referenceStates: number[];
  /** Whether `families` has a family with this id. */
  family: boolean;
};

export type MoveAttributes = {
  child: 0 | 1;
  permutation: string;
};

export interface AtlasClassification extends Statement {
  /** Those worked on, with the lemmas' own. */
  cells: number;
  /** Its file, from the store's folder. */
  certificate: string;
}

export interface Atlas {
  format: 1;
  /** `reconstructed` is true for the paper's graph. */
  reference: AutomatonDocument & { name: string; reconstructed: boolean };
  regions: AtlasRegion[];
  families: AtlasFamily[];
  cores: AtlasCore[];
  /** One example per word. Each is a certificate that `mleb verify` accepts as a file. */
  proofs: InfiniteCertificate[];
  graph: SerializedGraph<StateAttributes, MoveAttributes>;
  /** Absent if the store has none. */
  classifications?: AtlasClassification[];
}

/** The last run. */
export interface Summary {
  format: 1;
  version: string;
  /** The config's name; null after a merge. */
  name: string | null;
  /** A command that repeats the run, with no password in it. */
  command: string;
  host: string;
  startedAt: string;
  seconds: number;
  /** The samples of this run alone. */
  samples: number;
  samplesPerSecond: number;
  /** The orbits that `explore` followed in this run. */
  probes: number;
  newFamilies: string[];
  /** Such as "3/8". Absent unless the run was a shard. */
  shard?: string;
  /** False if the run was interrupted, or after a merge of searches that are not finished. */
  complete: boolean;
}
