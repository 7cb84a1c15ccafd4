// The atlas's graph, which holds every family's automaton, and the reference that it is compared with.
import { CHILDREN, type Move, readMoves, readStates, type States, sortedMoves } from "../automaton.ts";
import { claim, claimEqual, fail, readList, readObject, readPermutation } from "../basics.ts";
import { Behaviours, digest, leastForm, spell } from "../behaviours.ts";

const IDENTITY = "123456";

/** The states of configs/eight-state.yaml, spelled without entries. */
const EIGHT_STATES =
  "|652341:2/643251:5|231564:3/321465:6|256314:4/436512:4|256314:2/346215:5|231564:7/321465:8|256314:4/436512:4|256314:4/436512:4|256314:4/436512:4";

export interface Core {
  readonly id: string;
  readonly states: number;
  readonly multiform: boolean;
  readonly inReference: boolean;
}

export function hasTie(states: States): boolean {
  return states.some((children) => children.some((moves) => moves.length > 1));
}

const entering = (state: number): Move[] => [{ permutation: IDENTITY, state }];

/** The graph as it is written. Nothing is known yet about its keys. */
export class WrittenGraph {
  readonly keys: readonly unknown[];
  readonly states: States;
  private readonly indexOf: ReadonlyMap<unknown, number>;

  constructor(readonly document: Record<string, unknown>) {
    this.keys = readList(document.nodes, "the graph's nodes").map((node) => readObject(node, "a node").key);
    this.indexOf = new Map(this.keys.map((key, state) => [key, state]));
    const moves = this.keys.map((): Move[][] => [[], []]);
    for (const edge of readList(document.edges, "the graph's edges")) {
      const { source, target, attributes } = readObject(edge, "an edge");
      const { child, permutation } = readObject(attributes, "an edge's attributes");
      claim(child === 0 || child === 1, "an edge's child is neither 0 nor 1");
      moves[this.stateOf(source)][child].push(this.move(permutation, target));
    }
    this.states = moves.map((children, state) =>
      children.map((list, child) => sortedMoves(list, `child ${child} of node ${state + 1} of the graph`)),
    );
  }

  move(permutation: unknown, target: unknown): Move {
    return {
      permutation: readPermutation(permutation, "a move into the graph"),
      state: this.stateOf(target),
    };
  }

  private stateOf(key: unknown): number {
    return this.indexOf.get(key) ?? fail("a move names a node that the graph does not have");
  }
}

/** What the states of a graph really are: their ids, their cores, and the reference states like them. */
export class NamedGraph {
  readonly behaviours: Behaviours;
  readonly cores: Core[] = [];
  /** Whether the reference is the paper's graph. */
  readonly reconstructed: boolean;
  private readonly ids: string[] = [];
  /** By state: those that it leads to, itself first. */
  private readonly below: number[][];
  private readonly coreOf = new Map<number, Core>();
  private readonly referenceStates: number[][];
  private readonly referenceRoots: string[];

  constructor(
    private readonly graph: WrittenGraph,
    reference: Record<string, unknown>,
  ) {
    // The reference's states go after the graph's own, so that one refinement compares the two.
    const own = graph.states.length;
    const { states, indexOf } = readStates(reference.states);
    const shifted = (moves: readonly Move[]): Move[] =>
      moves.map((move) => ({ ...move, state: own + move.state }));
    this.behaviours = new Behaviours([...graph.states, ...states.map((children) => children.map(shifted))]);
    this.referenceStates = graph.states.map(() => []);
    for (const [number, state] of indexOf)
      this.referenceStates[this.behaviours.firstLike(own + state)]?.push(number);

    // An entry is either a name for a state, or one of the moves of a single root.
    const entries = Object.entries(readObject(reference.entries, "the reference's entries"));
    const moves = entries.filter(([key]) => /^[1-6]{6}$/.test(key.replace(/[\s,()[\]]/g, "")));
    const named = entries
      .filter((entry) => !moves.includes(entry))
      .map(([, state]) => ({ [IDENTITY]: state }));
    const roots = moves.length > 0 ? [Object.fromEntries(moves), ...named] : named;
    const idOf = (root: readonly Move[]): string =>
      `f-${digest(spell(this.behaviours.canonical(shifted(root))))}`;
    this.referenceRoots = roots.map((root) => idOf(readMoves(root, indexOf, "the reference's root")));
    this.reconstructed =
      `${[...indexOf.keys()]}${spell({ entries: [], states })}` === `1,2,3,4,5,6,7,8${EIGHT_STATES}` &&
      this.referenceRoots.toSorted().join() === [entering(0), entering(3)].map(idOf).sort().join();

    this.below = graph.states.map((_, state) => this.reachedFrom(state));
    for (const state of graph.states.keys()) this.name(state);
    this.cores.sort((a, b) => a.states - b.states || (a.id < b.id ? -1 : 1));
  }

  /** Smallest first. */
  coresBelow(moves: readonly Move[]): Core[] {
    const cores = new Set(
      moves.flatMap((move) => this.below[move.state].map((state) => this.coreOf.get(state))),
    );
    return this.cores.filter((core) => cores.has(core));
  }

  relation(familyId: string, entries: readonly Move[]): { relation: string; entry: number | null } {
    const isOneState = entries.every((move) => move.state === entries[0].state);
    const alike = entries.flatMap((move) => this.referenceStates[move.state]);
    if (alike.length > 0 && (isOneState || this.referenceRoots.includes(familyId))) {
      return { relation: "same", entry: Math.min(...alike) };
    }
    const shared = this.coresBelow(entries).map((core) => core.inReference);
    const relation = !shared.includes(false) ? "leads-into" : shared.includes(true) ? "overlaps" : "disjoint";
    return { relation, entry: null };
  }

  /** Claims that the written graph says just what has been worked out. */
  checkWritten(familyIds: ReadonlySet<string>): void {
    const nodes = this.ids.map((key, state) => ({
      key,
      attributes: {
        core: this.coreOf.get(state)?.id ?? null,
        cores: this.coresBelow(entering(state)).map((core) => core.id),
        referenceStates: this.referenceStates[state].toSorted((a, b) => a - b),
        family: familyIds.has(key),
      },
    }));
    const edges = this.ids.flatMap((source, from) =>
      CHILDREN.flatMap((child) =>
        this.graph.states[from][child].map(({ permutation, state }) => ({
          key: `${source}.${child}.${permutation}`,
          source,
          target: this.ids[state],
          attributes: { child, permutation },
        })),
      ),
    );
    const options = { type: "directed", multi: true, allowSelfLoops: true };
    claimEqual(this.graph.document, { options, attributes: {}, nodes, edges }, "graph");
  }

  private reachedFrom(start: number): number[] {
    const reached = new Set([start]);
    for (const state of reached) {
      for (const moves of this.graph.states[state]) for (const move of moves) reached.add(move.state);
    }
    return [...reached];
  }

  private name(state: number): void {
    const form = this.behaviours.canonical(entering(state));
    const id = `f-${digest(spell(form))}`;
    claimEqual(this.graph.keys[state], id, `the key of node ${state + 1} of the graph`);
    claim(this.behaviours.firstLike(state) === state, `the graph has the state ${id} twice`);
    this.ids.push(id);

    // A state lies in a core if all that it leads to lead to as many.
    const members = this.below[state];
    if (this.coreOf.has(state) || members.some((other) => this.below[other].length < members.length)) return;
    const least = leastForm(members.map((member) => this.behaviours.canonical(entering(member))));
    const core = {
      id: `c-${digest(spell(least))}`,
      states: members.length,
      multiform: hasTie(least.states),
      inReference: this.referenceStates[state].length > 0,
    };
    this.cores.push(core);
    for (const member of members) this.coreOf.set(member, core);
  }
}
