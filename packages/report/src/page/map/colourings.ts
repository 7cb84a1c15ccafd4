import { counted, primitive } from "@mleb/core";
import { MARK_COLOURS, MULTIFORM_COLOUR } from "../../palette.ts";
import { h } from "../dom.ts";
import type { Report } from "../report.ts";
import { familyLink } from "../verdict.ts";
import type { Colouring } from "./legend.ts";
import { pointAt } from "./slice.ts";
import type { Survey } from "./survey.ts";

const FAMILY_COLOURS = [...MARK_COLOURS, MULTIFORM_COLOUR];

/** Colours repeat. They are dealt as families appear, and the large ones appear first. */
export function byFamily(report: Report, survey: Survey): Colouring {
  const dealt = new Map<string, string>();
  return {
    plural: "families",
    key: (piece) => piece.id,
    colour: ({ id }): string => {
      if (!dealt.has(id)) dealt.set(id, FAMILY_COLOURS[dealt.size % FAMILY_COLOURS.length]);
      return dealt.get(id) as string;
    },
    label: (piece) => [
      familyLink(report, piece.id, primitive(pointAt(survey.slice, survey.cellOf(piece))).map(String)),
      h("small", {}, ` ${counted(piece.states, "state")}`),
    ],
  };
}

export function byCore({ groups }: Report): Colouring {
  return {
    plural: "sets of cores",
    key: (piece) => groups.of(piece.cores).key,
    colour: (piece) => groups.of(piece.cores).colour,
    label: (piece) => groups.of(piece.cores).label,
  };
}
