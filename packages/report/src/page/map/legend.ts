import { counted, percent, withCommas } from "@mleb/core";
import { type Content, h } from "../dom.ts";
import { note, swatch } from "../parts.ts";
import type { Finding, Piece } from "../worker/surveyor.ts";
import { SIDE } from "./slice.ts";
import { PROOF_STRIDE, type Survey } from "./survey.ts";

const MOST_ROWS = 7;

/** How the map tells pieces apart: by family, or by core. */
export interface Colouring {
  readonly plural: string;
  key(piece: Piece): string;
  colour(piece: Piece): string;
  label(piece: Piece): Content;
}

function row(mark: Content, label: Content, figure: string): HTMLElement {
  return h("li", {}, h("span", {}, mark, label), h("span", { class: "number" }, figure));
}

function proofRow({ proofs, budgets }: Survey): Content {
  if (budgets.prove === 0) return null;
  const proved = [...proofs.values()].filter(Boolean).length;
  const figure = `${withCommas(proved)} of ${withCommas(proofs.size)} tried`;
  return row(h("span", { class: "swatch proved" }), "proved infinite", figure);
}

export function legend(survey: Survey, cells: ReadonlyMap<Finding, number>, colouring: Colouring): Content {
  const share = (count = 0): string => percent(count, SIDE * SIDE);
  const byKey = new Map<string, { piece: Piece; count: number }>();
  for (const [piece, count] of cells) {
    if (typeof piece === "string") continue;
    const key = colouring.key(piece);
    byKey.set(key, { piece, count: count + (byKey.get(key)?.count ?? 0) });
  }
  const largest = [...byKey.values()].sort((a, b) => b.count - a.count);
  const rest = largest.splice(MOST_ROWS);
  const { maxClasses, prove } = survey.budgets;
  return [
    h(
      "ul",
      { class: "legend" },
      largest.map(({ piece, count }) =>
        row(swatch(colouring.colour(piece)), colouring.label(piece), share(count)),
      ),
      rest.length > 0 &&
        row(
          swatch("none"),
          `other ${colouring.plural} (${rest.length})`,
          share(rest.reduce((sum, { count }) => sum + count, 0)),
        ),
      row(
        h("span", { class: "swatch open" }),
        prove > 0 ? "undecided, unless dotted" : "undecided",
        share(cells.get("open")),
      ),
      proofRow(survey),
      row(h("span", { class: "swatch hatched" }), "non-tetrahedral or flat", share(cells.get("not shapely"))),
    ),
    note(
      `Shares are of the ${SIDE} × ${SIDE} points drawn, each followed to ${counted(maxClasses, "class", "classes")}.`,
      prove > 0 &&
        ` A proof is sought in every ${PROOF_STRIDE}th row and column, within ${withCommas(prove)} classes; a dot speaks for its own point only.`,
    ),
  ];
}
