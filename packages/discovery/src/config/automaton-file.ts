import { basename } from "node:path";
import { type AutomatonDocument, DocumentError, type MovesDocument, Reference } from "@mleb/core";
import { Field } from "../yaml/field.ts";

const MAX_STATE_NUMBER = 999_999_999;

/** One map of moves, or a list of them. */
function readMoves(field: Field): MovesDocument {
  const moves = field.list().flatMap((item) => item.entries());
  const document = Object.fromEntries(moves.map(([key, state]) => [key, state.whole(0, MAX_STATE_NUMBER)]));
  if (Object.keys(document).length < moves.length) throw field.fault("a move is there twice");
  return document;
}

function readState(field: Field): [MovesDocument, MovesDocument] {
  const children = field.list();
  if (children.length !== 2)
    throw field.fault("a state is a list of two: the moves of child 0, and those of child 1");
  return [readMoves(children[0]), readMoves(children[1])];
}

/** The deepest field that the keys lead to. */
function fieldAt(field: Field, [key, ...rest]: readonly (string | number)[]): Field {
  if (key === undefined) return field;
  const pairs = field.kind === "map" ? field.entries() : [];
  const inner = typeof key === "number" ? field.list()[key] : pairs.find(([name]) => name === key)?.[1];
  return inner === undefined ? field : fieldAt(inner, rest);
}

/** Reads an automaton in the shape of configs/eight-state.yaml, from YAML or JSON. */
export function readAutomatonFile(file: string): Reference {
  const { name, entries, states } = Field.ofFile(file).map(["entries", "states"], ["name"]);
  const document: AutomatonDocument = {
    entries: readMoves(entries),
    states: Object.fromEntries(states.entries().map(([number, state]) => [number, readState(state)])),
  };
  try {
    return new Reference(name?.name() ?? basename(file), document);
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const [section, ...path] = error.path;
    throw fieldAt(section === "states" ? states : entries, path).fault(error.message);
  }
}
