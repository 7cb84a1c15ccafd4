import { hasTie, type State, successors } from "./automaton.ts";
import type { Behaviours } from "./behaviours.ts";
import { canonicalFromState } from "./canonical-automaton.ts";
import { coreIdOf, spellAutomaton } from "./spelling.ts";

/** A strongly connected set of states that no move leaves. */
export interface Core {
  readonly id: string;
  /** How many states it has when minimal. */
  readonly states: number;
  readonly multiform: boolean;
}

function flood(start: number, neighbours: readonly (readonly number[])[], seen: Set<number>): Set<number> {
  const pending = seen.has(start) ? [] : [start];
  seen.add(start);
  for (const state of pending) {
    for (const next of neighbours[state]) {
      if (!seen.has(next)) pending.push(next);
      seen.add(next);
    }
  }
  return seen;
}

/** The states of each core. */
export function coreMembers(states: readonly State[]): number[][] {
  const forward = states.map(successors);
  const backward = states.map((): number[] => []);
  forward.forEach((targets, state) => {
    for (const target of targets) backward[target].push(state);
  });

  // Flood backwards from each state not yet reached. No earlier start lies below a later one, so the
  // last start lies in a core, and so does the last one that leads to no core found so far.
  const flooded = new Set<number>();
  const starts = states.flatMap((_, state) => {
    if (flooded.has(state)) return [];
    flood(state, backward, flooded);
    return [state];
  });
  const aboveCore = new Set<number>();
  return starts.reverse().flatMap((start) => {
    if (aboveCore.has(start)) return [];
    flood(start, backward, aboveCore);
    return [[...flood(start, forward, new Set())].sort((a, b) => a - b)];
  });
}

export function describeCore(behaviours: Behaviours, members: readonly number[]): Core {
  const { automaton } = canonicalFromState(behaviours, ...members);
  return {
    id: coreIdOf(spellAutomaton(automaton)),
    states: automaton.states.length,
    multiform: automaton.states.some(hasTie),
  };
}

export function compareCores(a: Core, b: Core): number {
  return a.states - b.states || (a.id < b.id ? -1 : Number(a.id > b.id));
}
