// One of the two things that are compared.
import type { Automaton } from "../automaton/automaton.ts";
import { minimise } from "../automaton/canonical-automaton.ts";
import { toDocument } from "../automaton/document.ts";
import { eightStateReference, Reference } from "../automaton/reference.ts";
import { FAMILY_ID } from "../automaton/spelling.ts";
import { InputError, quote } from "../errors.ts";
import { type AutomatonInput, referenceOf } from "../input/options.ts";
import { type InputForm, parseTetrahedron, type TetrahedronInput } from "../input/tetrahedron.ts";
import { familyAutomaton, Pattern } from "../pattern/index.ts";
import { classify, describeFlaw } from "../sextuple/classify.ts";
import { IDENTITY } from "../sextuple/permutation.ts";
import { formatSextuple, type Sextuple } from "../sextuple/sextuple.ts";
import { atTrueScale } from "../sextuple/true-scale.ts";
import { followRule } from "../ties/index.ts";

/** A tetrahedron, an automaton, or the family id of a state of the other side or of the eight-state graph. */
export type Comparand = TetrahedronInput | AutomatonInput;

export interface Side {
  readonly name: string;
  /** An automaton, or a sextuple whose orbit closed, stayed open, or was not followed for being flat. */
  readonly kind: "automaton" | "finite" | "undecided" | "degenerate";
  /** Null unless it is an automaton or finite. */
  readonly graph: Reference | null;
  /** One automaton per entry. */
  readonly roots: readonly { readonly name: string | null; readonly automaton: Automaton }[];
  readonly shape: { readonly sextuple: Sextuple; readonly pattern: Pattern } | null;
}

/** The family that starts at a state of one of the graphs, as a graph of its own; null if none has this id. */
export function familyInGraphs(id: string, graphs: readonly Reference[]): Reference | null {
  const holder = [...graphs, eightStateReference()].find(({ stateIds }) => stateIds.includes(id));
  if (holder === undefined) return null;
  const entries = [{ permutation: IDENTITY, state: holder.stateIds.indexOf(id) }];
  return new Reference(id, toDocument(minimise({ entries, states: holder.graph.states }).automaton));
}

function isTetrahedron(input: Comparand): input is TetrahedronInput {
  return typeof input === "string" || Array.isArray(input);
}

function graphSide(graph: Reference): Side {
  const { roots, states } = graph.graph;
  const automata = roots.map(({ name, entries }) => ({ name, automaton: { entries, states } }));
  return { name: graph.name, kind: "automaton", graph, roots: automata, shape: null };
}

function shapeSide(input: TetrahedronInput, form: InputForm | undefined, maxClasses: number): Side {
  const { sextuple, denominator } = parseTetrahedron(input, form);
  const name = formatSextuple(atTrueScale(sextuple, denominator));
  if (classify(sextuple) === "non-tetrahedral")
    throw new InputError(`${quote(name)} is ${describeFlaw(sextuple)}`);
  const orbit = followRule(sextuple, "all", maxClasses);
  const pattern = new Pattern(sextuple, orbit);
  const shape = { sextuple, pattern };
  if (!orbit.all?.closed) {
    return { name, kind: orbit.all === null ? "degenerate" : "undecided", graph: null, roots: [], shape };
  }
  const own = familyAutomaton(sextuple, orbit.all);
  const roots = [{ name: null, automaton: pattern.automaton ?? own }];
  return { name, kind: "finite", graph: new Reference(name, toDocument(own)), roots, shape };
}

export function sidesOf(
  inputs: readonly Comparand[],
  form: InputForm | undefined,
  maxClasses: number,
): Side[] {
  const read = inputs.map((input) => (isTetrahedron(input) ? input : referenceOf(input)));
  const graphs = read.filter((input) => input instanceof Reference);
  return read.map((input) => {
    if (input instanceof Reference) return graphSide(input);
    if (typeof input !== "string" || !FAMILY_ID.test(input)) return shapeSide(input, form, maxClasses);
    const family = familyInGraphs(input, graphs);
    if (family === null)
      throw new InputError(`no state of the graphs at hand is the family ${input}; pass its automaton`);
    return graphSide(family);
  });
}
