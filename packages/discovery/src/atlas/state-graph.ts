import { CHILDREN, type MergedAutomaton, permutationName, type Reference } from "@mleb/core";
import { MultiDirectedGraph } from "graphology";
import { compareText } from "../batch/examples.ts";
import type { Atlas, MoveAttributes, StateAttributes } from "./atlas.ts";

/** The merged automaton as a graphology graph, with nodes and edges in an order that ids alone decide. */
export function stateGraph(
  merged: MergedAutomaton,
  families: ReadonlySet<string>,
  reference: Reference,
): Atlas["graph"] {
  const graph = new MultiDirectedGraph<StateAttributes, MoveAttributes>();
  const states = [...merged.states.values()].sort((a, b) => compareText(a.id, b.id));
  for (const { id, cores, inCore } of states) {
    graph.addNode(id, {
      core: inCore ? cores[0].id : null,
      cores: cores.map((core) => core.id),
      referenceStates: reference.statesLike(id),
      family: families.has(id),
    });
  }
  for (const { id, moves } of states) {
    for (const child of CHILDREN) {
      for (const move of moves[child]) {
        const permutation = permutationName(move.permutation);
        graph.addEdgeWithKey(`${id}.${child}.${permutation}`, id, move.target, { child, permutation });
      }
    }
  }
  return graph.export();
}
