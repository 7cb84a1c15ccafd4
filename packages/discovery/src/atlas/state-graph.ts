import {
  type MergedAutomaton,
  type MergedMove,
  moveName,
  permutationName,
  type Reference,
  type Rule,
} from "@mleb/core";
import { MultiDirectedGraph } from "graphology";
import { compareText } from "../batch/examples.ts";
import type { Atlas, MoveAttributes, StateAttributes } from "./atlas.ts";

export function describeMove(rule: Rule, { piece, permutation }: MergedMove): Omit<MoveAttributes, "child"> {
  return {
    permutation: permutationName(permutation),
    ...(rule.models.length > 1 && { model: piece.model + 1 }),
  };
}

/** The merged automaton as a graphology graph, with nodes and edges in an order that ids alone decide. */
export function stateGraph(
  merged: MergedAutomaton,
  families: ReadonlySet<string>,
  reference: Reference,
): Atlas["graph"] {
  const graph = new MultiDirectedGraph<StateAttributes, MoveAttributes>();
  const states = [...merged.states.values()].sort((a, b) => compareText(a.id, b.id));
  for (const { id, rule, cores, inCore } of states) {
    graph.addNode(id, {
      core: inCore ? cores[0].id : null,
      cores: cores.map((core) => core.id),
      referenceStates: reference.statesLike(id),
      family: families.has(id),
      ruleId: rule.id,
    });
  }
  for (const { id, rule, moves } of states) {
    for (const [child, list] of moves.entries()) {
      for (const move of list) {
        const key = `${id}.${child}.${moveName(rule, move.piece, move.permutation)}`;
        graph.addEdgeWithKey(key, id, move.target, { child, ...describeMove(rule, move) });
      }
    }
  }
  return graph.export();
}
