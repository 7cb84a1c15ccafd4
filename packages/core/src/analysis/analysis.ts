// What `analyze` returns and `mleb analyze --json` prints. Exact numbers are decimal strings.
import type { AutomatonDocument } from "../automaton/document.ts";
import type { ReferenceRelation } from "../automaton/reference.ts";
import type { Route } from "../pattern/index.ts";
import type { RotationProof } from "../proof/index.ts";
import type { Measure, ShapeQuality } from "../quality/index.ts";
import type { SextupleKind } from "../sextuple/classify.ts";
import type { TieRule } from "../ties/index.ts";

export type Verdict = "finite" | "infinite" | "undecided";

export interface FamilyAnalysis {
  id: string;
  states: number;
  cores: { id: string; states: number }[];
  reference: ReferenceRelation;
  /** The graph that `reference` is about. The paper's is a reconstruction. */
  comparedWith: { name: string; reconstructed: boolean };
  automaton: AutomatonDocument;
  /** Takes `canonical` to the labelling that `automaton` is written for. */
  labelling: string;
}

/** The edge that is cut in a class. Edges and classes are numbered from 1. */
export interface ClassCut {
  sextuple: string[];
  edge: number;
  children: number[];
}

/** The route leads from `canonical` to the class `sextuple`, and no route is shorter. */
export interface WorstValue extends Route {
  value: number;
  sextuple: string[];
}

export interface Quality extends ShapeQuality {
  /** Over `classes` classes. They bound every depth if `allDepths`; otherwise they are only those seen. */
  worst: { allDepths: boolean; classes: number } & Record<Measure, WorstValue>;
}

export interface Analysis {
  kind: SextupleKind;
  /** Unless shapely: the condition that fails, in words. */
  reason: string | null;
  /** The squared lengths in the order given, as whole numbers or fractions. */
  sextuple: string[];
  canonical: string[];
  /** The paper's V. */
  squaredVolume: string;
  ties: TieRule;
  /** Null unless shapely. */
  verdict: Verdict | null;
  classes: number | null;
  /** A proved lower bound, given where `classes` is null or is not proved least. */
  classesAtLeast: number | null;
  /** Whole levels only. */
  newClassesByLevel: number[];
  /** Whether a class has several longest edges. Null if none was seen and the orbit did not close. */
  multiform: boolean | null;
  /** For an orbit that is finite under `all`. Under another rule, only if that rule had nothing to choose. */
  family: FamilyAnalysis | null;
  proof: RotationProof | null;
  /** For a finite orbit under `canonical` or `fewest`. */
  cuts: ClassCut[] | null;
  /** For a finite orbit under `fewest`: whether every smaller one was ruled out. */
  provedLeast: boolean | null;
  /** Null unless shapely. */
  quality: Quality | null;
}
