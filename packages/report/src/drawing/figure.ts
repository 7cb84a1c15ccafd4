// What a picture of an automaton says, before anything has a place: as in the paper, a state shows its
// pair of permutations and an edge shows the child, 0 or 1.
import {
  type Automaton,
  Behaviours,
  canonicalFromState,
  coreMembers,
  familyWith,
  graphOf,
  type Move,
  moveName,
  type Reference,
  type Rule,
  type StateGraph,
  successors,
} from "@mleb/core";
import { fillColour } from "../palette.ts";

export interface FigureMove {
  readonly child: number;
  /** The child: "0", or with a tie "0a", "0b" and so on. */
  readonly label: string;
  readonly permutation: string;
  readonly to: number;
}

export interface FigureState {
  readonly number: number;
  /** The id of the family that starts here. */
  readonly id: string;
  readonly moves: readonly FigureMove[];
  /** The reference states that behave as it does, as a line of text. */
  readonly like: string | null;
  /** Shared with those reference states. */
  readonly fill: string | null;
  readonly inCore: boolean;
}

export interface FigureEdge {
  /** Null for an entry. */
  readonly from: number | null;
  readonly to: number;
  readonly label: string;
  /** True if it leads back to a state that is drawn earlier. */
  readonly returns: boolean;
}

export interface Figure {
  readonly states: readonly FigureState[];
  readonly edges: readonly FigureEdge[];
}

/** Beyond this, a layout takes long and shows nothing. */
export const MAX_DRAWN_STATES = 600;

const MOST_LIKE_STATES = 4;

/** Many arrows take a layered layout far longer than many states. */
const MAX_DRAWN_ARROWS_OF_MANY_CHILDREN = 400;

export function isDrawable({ states, edges }: Figure): boolean {
  const hasManyChildren = states.some(({ moves }) => moves.some(({ child }) => child > 1));
  return (
    states.length <= MAX_DRAWN_STATES &&
    (!hasManyChildren || edges.length <= MAX_DRAWN_ARROWS_OF_MANY_CHILDREN)
  );
}

/** "a" to "z", then "aa" and so on. */
function letters(rank: number): string {
  return (rank < 26 ? "" : letters(Math.floor(rank / 26) - 1)) + String.fromCharCode(97 + (rank % 26));
}

function labelMoves(rule: Rule, moves: readonly Move[], child: number): FigureMove[] {
  return moves.map(({ piece, permutation, state }, rank) => ({
    child,
    label: `${child}${moves.length > 1 ? letters(rank) : ""}`,
    permutation: moveName(rule, piece, permutation),
    to: state,
  }));
}

/** Breadth first from each root in turn, and then from whatever no root reaches. */
function orderOfVisit(graph: StateGraph): number[] {
  const ranks = new Map<number, number>();
  const starts = graph.roots.map((root) => root.entries.map((entry) => entry.state));
  for (const pending of [...starts, ...graph.states.map((_, state) => [state])]) {
    for (const state of pending) {
      if (ranks.has(state)) continue;
      ranks.set(state, ranks.size);
      pending.push(...successors(graph.states[state]));
    }
  }
  return graph.states.map((_, state) => ranks.get(state) ?? 0);
}

/** One edge per target, with all the labels that lead there. */
function joinLabels(moves: readonly Pick<FigureMove, "label" | "to">[]): [number, string][] {
  const labels = new Map<number, string[]>();
  for (const { label, to } of moves) labels.set(to, [...(labels.get(to) ?? []), label]);
  return [...labels].map(([to, list]) => [to, list.join(",")]);
}

function figureOf(
  graph: StateGraph,
  ids: readonly string[],
  reference: Reference,
  isReference: boolean,
): Figure {
  const behaviours = [...new Set(reference.stateIds)];
  const inCore = new Set(coreMembers(graph.states).flat());
  const states = graph.states.map(({ children }, i): FigureState => {
    const like = reference.statesLike(ids[i]);
    const listed =
      like.slice(0, MOST_LIKE_STATES).join(", ") + (like.length > MOST_LIKE_STATES ? ", ..." : "");
    return {
      number: graph.numbers[i],
      id: ids[i],
      moves: children.flatMap((moves, child) => labelMoves(graph.rule, moves, child)),
      like: like.length === 0 || isReference ? null : `like ${listed}`,
      fill: like.length === 0 ? null : fillColour(behaviours.indexOf(ids[i])),
      inCore: inCore.has(i),
    };
  });

  const order = orderOfVisit(graph);
  const entries = graph.roots.flatMap(({ name, entries }) =>
    entries.map(({ piece, permutation, state }) => ({
      label:
        name ??
        (entries.length === 1 && permutation === 0 ? "start" : moveName(graph.rule, piece, permutation)),
      to: state,
    })),
  );
  // A later root that enters the middle of the graph is set after its state, where there is more room.
  const first = new Set(graph.roots[0].entries.map((entry) => entry.state));
  const targets = new Set(states.flatMap(({ moves }) => moves.map((move) => move.to)));
  const edges: FigureEdge[] = [
    ...joinLabels(entries).map(([to, label]) => ({
      from: null,
      to,
      label,
      returns: targets.has(to) && !first.has(to),
    })),
    ...states.flatMap(({ moves }, from) =>
      joinLabels(moves).map(([to, label]) => ({ from, to, label, returns: order[to] < order[from] })),
    ),
  ];
  return { states, edges };
}

export function familyFigure(automaton: Automaton, reference: Reference): Figure {
  const behaviours = new Behaviours(automaton);
  const ids = automaton.states.map(
    (_, state) => familyWith(canonicalFromState(behaviours, state).automaton).id,
  );
  return figureOf(graphOf(automaton), ids, reference, false);
}

export function referenceFigure(reference: Reference): Figure {
  return figureOf(reference.graph, reference.stateIds, reference, true);
}
