// Automata merge: every state is the entry of a family, so its id names its behaviour everywhere.
import { compose, frontOf, KLEIN_GROUP, type Permutation, toFront } from "../sextuple/permutation.ts";
import { type Automaton, type Move, RELABELLED_CHILDREN, type State } from "./automaton.ts";
import { Behaviours } from "./behaviours.ts";
import { canonicalFromState } from "./canonical-automaton.ts";
import { type Core, compareCores, coreMembers, describeCore } from "./cores.ts";
import { familyIdOf, spellAutomaton } from "./spelling.ts";

/** A move to a merged state, which is labelled as the root of its own canonical automaton. */
export interface MergedMove {
  readonly permutation: Permutation;
  readonly target: string;
}

export interface MergedState {
  readonly id: string;
  /** The moves of child 0 and of child 1. */
  readonly moves: readonly (readonly MergedMove[])[];
  /** Every core that it leads to, or lies in. */
  readonly cores: readonly Core[];
  readonly inCore: boolean;
}

/** One automaton's states, each named on first use: naming costs as much as the automaton is large. */
class NamedStates {
  readonly behaviours: Behaviours;
  private readonly names = new Map<number, { id: string; labelling: Permutation }>();

  constructor(readonly states: readonly State[]) {
    this.behaviours = new Behaviours(states);
  }

  name(state: number): { id: string; labelling: Permutation } {
    let name = this.names.get(state);
    if (name === undefined) {
      const { automaton, labelling } = canonicalFromState(this.behaviours, state);
      name = { id: familyIdOf(spellAutomaton(automaton)), labelling };
      this.names.set(state, name);
    }
    return name;
  }

  /** The moves for a sextuple that `back` takes to the one they were written for. */
  merge(moves: readonly Move[], back: Permutation): MergedMove[] {
    const merged = moves.map((move) => {
      const { id, labelling } = this.name(move.state);
      const exact = compose(compose(back, move.permutation), labelling);
      // A symmetric state is reached by several permutations. The least does not depend on the source.
      const [arrow] = this.behaviours.entryArrows(
        [{ permutation: compose(back, move.permutation), state: move.state }],
        0,
      );
      const block = this.behaviours.landing(arrow, exact);
      const candidates = KLEIN_GROUP.map((k) => toFront(frontOf(exact)) + k);
      return {
        permutation: candidates.find((p) => this.behaviours.landing(arrow, p) === block) ?? exact,
        target: id,
      };
    });
    return merged.sort((a, b) => a.permutation - b.permutation);
  }

  movesOf(state: number): MergedMove[][] {
    const k = this.name(state).labelling;
    return RELABELLED_CHILDREN.slice(2 * k, 2 * k + 2).map(({ side, back }) =>
      this.merge(this.states[state][side], back),
    );
  }
}

/** The union of automata, in which states that behave alike up to relabelling are one. */
export class MergedAutomaton {
  private readonly merged = new Map<
    string,
    { id: string; moves: MergedMove[][]; cores: Core[]; inCore: boolean }
  >();

  get states(): ReadonlyMap<string, MergedState> {
    return this.merged;
  }

  /** Adds all that a minimal automaton's entries reach. `back` takes the root to the labelling of the entries. */
  add({ entries, states }: Automaton, back: Permutation = 0): MergedMove[] {
    const named = new NamedStates(states);
    const added: string[] = [];
    const addedStates = new Set<number>();
    const pending = entries.map((entry) => entry.state);
    for (const state of pending) {
      const { id } = named.name(state);
      // All that lies below a known state is known too.
      if (this.merged.has(id)) continue;
      this.merged.set(id, { id, moves: named.movesOf(state), cores: [], inCore: false });
      added.push(id);
      addedStates.add(state);
      pending.push(...states[state].flat().map((move) => move.state));
    }
    for (const members of coreMembers(states)) {
      if (!addedStates.has(members[0])) continue;
      const core = describeCore(named.behaviours, members);
      for (const state of members)
        Object.assign(this.at(named.name(state).id), { cores: [core], inCore: true });
    }
    this.spreadCores(added.reverse());
    return named.merge(entries, back);
  }

  /** The cores that these moves lead to, smallest first. */
  coresBelow(moves: readonly MergedMove[]): Core[] {
    return [...new Set(moves.flatMap((move) => this.at(move.target).cores))].sort(compareCores);
  }

  private at(id: string): MergedState {
    return this.merged.get(id) as MergedState;
  }

  private spreadCores(ids: readonly string[]): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const id of ids) {
        const state = this.at(id);
        const cores = this.coresBelow(state.moves.flat());
        if (cores.length <= state.cores.length) continue;
        Object.assign(state, { cores });
        changed = true;
      }
    }
  }
}
