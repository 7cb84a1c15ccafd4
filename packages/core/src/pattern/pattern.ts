// The paper's bisection pattern: which permutation is applied at each node of the tree. Four permutations
// bring an edge to the front, so this is a convention. Every command that names a multi-index shares it.
import { type Automaton, type Move, relabelMoves, sortMoves } from "../automaton/automaton.ts";
import { Behaviours } from "../automaton/behaviours.ts";
import { memberOfOrbit } from "../automaton/family.ts";
import { eightStateReference } from "../automaton/reference.ts";
import { compareVectors } from "../exact/integers.ts";
import type { ClosedOrbit } from "../orbit/orbit.ts";
import {
  compose,
  frontOf,
  inverse,
  KLEIN_GROUP,
  type Permutation,
  permutationName,
  permutationNamed,
  permute,
  toFront,
} from "../sextuple/permutation.ts";
import {
  bisect,
  CHILDREN,
  type Child,
  canonicalForm,
  canonicalPermutation,
  type Sextuple,
} from "../sextuple/sextuple.ts";
import type { RuleOrbit } from "../ties/index.ts";

/** What numbers the states: the paper's graph, the family's minimal automaton, or the orbit's classes. */
export type StateNumbering = "eight-state" | "family" | "classes";

/** A tetrahedron of the tree, about to be cut at edge 1. */
export interface PatternNode {
  /** Took the root, or the child as b0 or b1 gives it, to `sextuple`. */
  readonly permutation: Permutation;
  /** Each level multiplies the true scale by 4. */
  readonly sextuple: Sextuple;
  /** From 0; null without an automaton. */
  readonly state: number | null;
}

/** A way down from a root: its permutation, and then steps "child:permutation". */
export interface Route {
  permutation: string;
  path: string[];
}

/** By position, where no automaton decides: those of the paper's text, which has none for position 5. */
const PAPER_PERMUTATIONS = ["123456", "231564", "321465", "415632", "514623", "652341"].map(
  (name) => permutationNamed(name) as Permutation,
);

/** The same behaviour in the states of the eight-state graph, or null if it has none such. */
function inEightStateGraph({ entries, states }: Automaton): Automaton | null {
  const paper = eightStateReference().graph.states;
  const shift = (moves: readonly Move[]): Move[] =>
    moves.map((move) => ({ ...move, state: move.state + paper.length }));
  const behaviours = new Behaviours([...paper, ...states.map(([a, b]) => [shift(a), shift(b)] as const)]);
  const moves = behaviours
    .entryArrows(shift(entries), 0)
    .map((arrow) =>
      paper
        .flatMap((_, state) => KLEIN_GROUP.map((k) => ({ permutation: toFront(arrow.position) + k, state })))
        .find(
          ({ permutation, state }) => behaviours.landing(arrow, permutation) === behaviours.blockOf(state),
        ),
    );
  return moves.every((move) => move !== undefined) ? { entries: sortMoves(moves), states: paper } : null;
}

/** The minimal automaton of x, whose orbit this is, with entries for x as it is labelled. */
export function familyAutomaton(x: Sextuple, orbit: ClosedOrbit): Automaton {
  const { family, labelling } = memberOfOrbit(orbit);
  const entries = relabelMoves(
    family.automaton.entries,
    inverse(compose(canonicalPermutation(x), labelling)),
  );
  return { entries, states: family.automaton.states };
}

/** One state per class, for an orbit that closes only under a rule that cuts one edge. */
function classAutomaton(x: Sextuple, orbit: RuleOrbit, cuts: NonNullable<RuleOrbit["cuts"]>): Automaton {
  const into = (y: Sextuple, state: number): Move[] => [
    { permutation: compose(canonicalPermutation(y), toFront(cuts[state].position)), state },
  ];
  const states = cuts.map(({ position, children }, index) => {
    const cut = permute(orbit.classAt(index), toFront(position));
    return [into(bisect(cut, 0), children[0]), into(bisect(cut, 1), children[1])] as const;
  });
  return { entries: into(x, 0), states };
}

export class Pattern {
  /** Written for the root as it is labelled. */
  readonly automaton: Automaton | null = null;
  readonly numbering: StateNumbering | null = null;

  constructor(
    private readonly root: Sextuple,
    private readonly orbit: RuleOrbit,
  ) {
    if (orbit.all?.closed) {
      const own = familyAutomaton(root, orbit.all);
      const paper = inEightStateGraph(own);
      this.automaton = paper ?? own;
      this.numbering = paper === null ? "family" : "eight-state";
    } else if (orbit.cuts !== null) {
      this.automaton = classAutomaton(root, orbit, orbit.cuts);
      this.numbering = "classes";
    }
  }

  /** One node per edge that the tie rule cuts. */
  roots(): PatternNode[] {
    return this.branches(this.root, this.automaton?.entries);
  }

  below({ sextuple, state }: PatternNode, child: Child): PatternNode[] {
    return this.branches(
      bisect(sextuple, child),
      state === null ? undefined : this.automaton?.states[state][child],
    );
  }

  /** The way through a line of classes that starts with the root's, and the node at its end. */
  routeThrough(lineage: readonly Sextuple[]): { route: Route; end: PatternNode } {
    const stepTo = (nodes: readonly PatternNode[], wanted: Sextuple): [PatternNode, Child] => {
      for (const node of nodes) {
        const child = CHILDREN.find(
          (c) => compareVectors(canonicalForm(bisect(node.sextuple, c)), wanted) === 0,
        );
        if (child !== undefined) return [node, child];
      }
      throw new Error("each class of a lineage must be a child of the one before");
    };
    const names: string[] = [];
    let nodes = this.roots();
    let prefix = "";
    for (const wanted of lineage.slice(1)) {
      const [node, child] = stepTo(nodes, wanted);
      names.push(prefix + permutationName(node.permutation));
      nodes = this.below(node, child);
      prefix = `${child}:`;
    }
    const [permutation, ...path] = [...names, prefix + permutationName(nodes[0].permutation)];
    return { route: { permutation, path }, end: nodes[0] };
  }

  private branches(x: Sextuple, moves: readonly Move[] | undefined): PatternNode[] {
    const node = (permutation: Permutation, state: number | null): PatternNode => ({
      permutation,
      sextuple: permute(x, permutation),
      state,
    });
    if (moves?.length === 1) return [node(moves[0].permutation, moves[0].state)];
    const positions = this.orbit.positionsCut(x);
    if (moves === undefined) return positions.map((position) => node(PAPER_PERMUTATIONS[position], null));
    return moves
      .filter((move) => positions.includes(frontOf(move.permutation)))
      .map((move) => node(move.permutation, move.state));
  }
}
