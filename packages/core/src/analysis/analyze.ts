import { toDocument } from "../automaton/document.ts";
import { memberOfOrbit } from "../automaton/family.ts";
import { eightStateReference, type Reference, relateAutomaton } from "../automaton/reference.ts";
import * as Q from "../exact/rational.ts";
import {
  type AutomatonInput,
  checkShapeOptions,
  checkTieRule,
  referenceOf,
  type ShapeOptions,
} from "../input/options.ts";
import { parseTetrahedron, type Tetrahedron, type TetrahedronInput } from "../input/tetrahedron.ts";
import { checkWhole, MAX_CLASSES } from "../limits.ts";
import type { ClosedOrbit } from "../orbit/orbit.ts";
import { Pattern } from "../pattern/index.ts";
import { DEFAULT_PROOF_BUDGET } from "../proof/index.ts";
import { MEASURES, type Measure, shapeQuality, squaredVolume, WorstClasses } from "../quality/index.ts";
import { brokenCondition, classify } from "../sextuple/classify.ts";
import { permutationName } from "../sextuple/permutation.ts";
import { canonicalForm } from "../sextuple/sextuple.ts";
import { atTrueScale } from "../sextuple/true-scale.ts";
import { Census, followRule, hasChoice, type RuleOrbit, type TieRule } from "../ties/index.ts";
import type { Analysis, ClassCut, FamilyAnalysis, Quality, WorstValue } from "./analysis.ts";
import { proveUnderRule } from "./rule-proof.ts";

export interface AnalyzeOptions extends ShapeOptions {
  /** Default: "all". */
  ties?: TieRule;
  /** The classes to search for a proof that an open orbit is infinite; 0 for no search. Default: 200,000, or `maxClasses` if more. */
  prove?: number;
  /** The graph to compare a family with. Default: the eight-state graph. */
  reference?: AutomatonInput;
}

function describeFamily(orbit: ClosedOrbit, graph: Reference): FamilyAnalysis {
  const { family, labelling } = memberOfOrbit(orbit);
  const { cores, reference } = relateAutomaton(family.automaton, graph);
  return {
    id: family.id,
    states: family.automaton.states.length,
    cores: cores.map(({ id, states }) => ({ id, states })),
    reference,
    comparedWith: { name: graph.name, reconstructed: graph.isEightState },
    automaton: toDocument(family.automaton),
    labelling: permutationName(labelling),
  };
}

function describeCuts({ cuts, classAt }: RuleOrbit): ClassCut[] | null {
  if (cuts === null) return null;
  return cuts.map(({ position, children }, index) => ({
    sextuple: classAt(index).map(String),
    edge: position + 1,
    children: children.map((child) => child + 1),
  }));
}

function describeQuality(
  { sextuple, denominator }: Tetrahedron,
  orbit: RuleOrbit,
  census: Census,
  worst: WorstClasses,
): Quality {
  const pattern = new Pattern(orbit.classAt(0), orbit);
  const values = MEASURES.map((measure): [Measure, WorstValue] => {
    const { value, index } = worst.of(measure);
    const { route } = pattern.routeThrough(census.lineage(index));
    return [measure, { value, sextuple: orbit.classAt(index).map(String), ...route }];
  });
  const byMeasure = Object.fromEntries(values) as Record<Measure, WorstValue>;
  return {
    ...shapeQuality(sextuple, denominator),
    worst: { allDepths: orbit.closed, classes: orbit.size, ...byMeasure },
  };
}

/** All that can be said without following the orbit. */
function classified({ sextuple, denominator }: Tetrahedron, ties: TieRule): Analysis {
  const kind = classify(sextuple);
  return {
    kind,
    reason: kind === "degenerate" ? "its volume is zero" : brokenCondition(sextuple),
    sextuple: atTrueScale(sextuple, denominator),
    canonical: canonicalForm(sextuple).map(String),
    squaredVolume: Q.format(squaredVolume(sextuple, denominator)),
    ties,
    verdict: null,
    classes: null,
    classesAtLeast: null,
    newClassesByLevel: [],
    multiform: null,
    family: null,
    proof: null,
    cuts: null,
    provedLeast: null,
    quality: null,
  };
}

/** The kind of a sextuple, the verdict on its orbit, its family and its quality. Throws InputError. */
export function analyze(input: TetrahedronInput, options: AnalyzeOptions = {}): Analysis {
  const maxClasses = checkShapeOptions(options, ["ties", "prove", "reference"]);
  const ties = checkTieRule(options.ties ?? "all");
  const budget = checkWhole(
    "prove",
    options.prove ?? Math.max(DEFAULT_PROOF_BUDGET, maxClasses),
    0,
    MAX_CLASSES,
  );
  const reference = referenceOf(options.reference ?? eightStateReference());
  const tetrahedron = parseTetrahedron(input, options.form);
  const analysis = classified(tetrahedron, ties);
  if (analysis.kind !== "shapely") return analysis;

  const orbit = followRule(tetrahedron.sextuple, ties, maxClasses);
  const worst = new WorstClasses();
  const census = new Census(orbit, (x, index) => worst.see(x, index));
  const seen = {
    ...analysis,
    newClassesByLevel: [...orbit.newClassesByLevel],
    multiform: census.hasTie || (orbit.closed ? false : null),
    quality: describeQuality(tetrahedron, orbit, census, worst),
  };
  if (!orbit.closed) {
    const proof = proveUnderRule(orbit, census, ties, budget);
    return {
      ...seen,
      verdict: proof === null ? "undecided" : "infinite",
      classesAtLeast: orbit.atLeast,
      proof,
    };
  }
  const { all, atLeast, size } = orbit;
  return {
    ...seen,
    verdict: "finite",
    classes: size,
    classesAtLeast: atLeast < size ? atLeast : null,
    family: all?.closed && (ties === "all" || !hasChoice(all)) ? describeFamily(all, reference) : null,
    cuts: describeCuts(orbit),
    provedLeast: ties === "fewest" ? atLeast === size : null,
  };
}
