// Automata merge: every state is the entry of a family, so its id names its behaviour everywhere.
import type { Piece, Rule } from "../rule/rule.ts";
import { compose, IDENTITY, type Permutation } from "../sextuple/permutation.ts";
import { type Automaton, type Move, moveBefore, sortMoves, successors } from "./automaton.ts";
import { Behaviours } from "./behaviours.ts";
import { canonicalFromState } from "./canonical-automaton.ts";
import { type Core, compareCores, coreMembers, describeCore } from "./cores.ts";
import { familyIdOf, spellAutomaton } from "./spelling.ts";

/** A move to a merged state, which is labelled as the root of its own canonical automaton. */
export interface MergedMove {
  readonly piece: Piece;
  readonly permutation: Permutation;
  readonly target: string;
}

export interface MergedState {
  readonly id: string;
  readonly rule: Rule;
  /** By child. */
  readonly moves: readonly (readonly MergedMove[])[];
  /** Every core that it leads to, or lies in. */
  readonly cores: readonly Core[];
  readonly inCore: boolean;
}

/** A state whose cores are still being found. */
type GrowingState = { -readonly [Key in keyof MergedState]: MergedState[Key] };

/** One automaton's states, each named on first use: naming costs as much as the automaton is large. */
class NamedStates {
  readonly behaviours: Behaviours;
  private readonly names = new Map<number, { id: string; labelling: Permutation }>();

  constructor(private readonly automaton: Automaton) {
    this.behaviours = new Behaviours(automaton);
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
    return sortMoves(moves.map((move) => this.mergeMove(moveBefore(this.automaton.rule, move, back))));
  }

  /** A symmetric state is reached by several permutations. The least does not depend on the automaton at hand. */
  private mergeMove(move: Move): MergedMove {
    const { id, labelling } = this.name(move.state);
    const [arrow] = this.behaviours.entryArrows([move], IDENTITY);
    const block = this.behaviours.landing(arrow, compose(move.permutation, labelling));
    const least = move.piece.permutations.find((p) => this.behaviours.landing(arrow, p) === block);
    return { piece: move.piece, permutation: least as Permutation, target: id };
  }

  movesOf(state: number): MergedMove[][] {
    const { model, children } = this.automaton.states[state];
    const relabelled = this.automaton.rule.models[model].relabelled[this.name(state).labelling];
    return relabelled.map(({ side, back }) => this.merge(children[side], back));
  }
}

/** The union of automata, in which states that behave alike up to relabelling are one. */
export class MergedAutomaton {
  private readonly merged = new Map<string, GrowingState>();

  get states(): ReadonlyMap<string, MergedState> {
    return this.merged;
  }

  /** Adds all that a minimal automaton's entries reach. `back` takes the root to the labelling of the entries. */
  add(automaton: Automaton, back: Permutation = IDENTITY): MergedMove[] {
    const { rule, entries, states } = automaton;
    const named = new NamedStates(automaton);
    const added: string[] = [];
    const addedStates = new Set<number>();
    const pending = entries.map((entry) => entry.state);
    for (const state of pending) {
      const { id } = named.name(state);
      // All that lies below a known state is known too.
      if (this.merged.has(id)) continue;
      this.merged.set(id, { id, rule, moves: named.movesOf(state), cores: [], inCore: false });
      added.push(id);
      addedStates.add(state);
      pending.push(...successors(states[state]));
    }
    for (const members of coreMembers(states)) {
      if (!addedStates.has(members[0])) continue;
      const core = describeCore(named.behaviours, members);
      for (const member of members) {
        const state = this.at(named.name(member).id);
        state.cores = [core];
        state.inCore = true;
      }
    }
    this.spreadCores(added.reverse());
    return named.merge(entries, back);
  }

  /** The cores that these moves lead to, smallest first. */
  coresBelow(moves: readonly MergedMove[]): Core[] {
    return [...new Set(moves.flatMap((move) => this.at(move.target).cores))].sort(compareCores);
  }

  private at(id: string): GrowingState {
    return this.merged.get(id) as GrowingState;
  }

  private spreadCores(ids: readonly string[]): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const id of ids) {
        const state = this.at(id);
        const cores = this.coresBelow(state.moves.flat());
        if (cores.length <= state.cores.length) continue;
        state.cores = cores;
        changed = true;
      }
    }
  }
}
