import { counted, percent, withCommas } from "@mleb/core";
import { type Content, h } from "../dom.ts";
import { note, swatch } from "../parts.ts";
import type { Finding, Piece } from "../worker/surveyor.ts";
import type { Area } from "./paint.ts";
import { SIDE } from "./slice.ts";
import { PROOF_STRIDE, type Survey } from "./survey.ts";

export const MOST_ROWS = 7;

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

/** All the pieces that one colour stands for. */
interface Ranked {
  readonly piece: Piece;
  readonly patches: Area[];
  count: number;
}

/** Largest first. */
export function rank(areas: ReadonlyMap<Finding, Area>, colouring: Colouring): Ranked[] {
  const byKey = new Map<string, Ranked>();
  for (const [piece, area] of areas) {
    if (typeof piece === "string") continue;
    const ranked = byKey.get(colouring.key(piece)) ?? { piece, patches: [], count: 0 };
    ranked.patches.push(area);
    ranked.count += area.cells;
    byKey.set(colouring.key(piece), ranked);
  }
  return [...byKey.values()].sort((a, b) => b.count - a.count);
}

function numberedSwatch(colour: string, number: number): HTMLElement {
  const element = swatch(colour);
  element.classList.add("numbered");
  element.append(`${number}`);
  return element;
}

export function legend(
  survey: Survey,
  areas: ReadonlyMap<Finding, Area>,
  ranking: readonly Ranked[],
  colouring: Colouring,
): Content {
  const share = (count = 0): string => percent(count, SIDE * SIDE);
  const [largest, rest] = [ranking.slice(0, MOST_ROWS), ranking.slice(MOST_ROWS)];
  const { maxClasses, prove } = survey.budgets;
  return [
    h(
      "ul",
      { class: "legend" },
      largest.map(({ piece, count }, i) =>
        row(numberedSwatch(colouring.colour(piece), i + 1), colouring.label(piece), share(count)),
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
        share(areas.get("open")?.cells),
      ),
      proofRow(survey),
      row(
        h("span", { class: "swatch hatched" }),
        "non-tetrahedral or flat",
        share(areas.get("not shapely")?.cells),
      ),
    ),
    note(
      `Shares are of the ${SIDE} × ${SIDE} points drawn, with a budget of ${counted(maxClasses, "class", "classes")}.`,
      prove > 0 &&
        ` A proof is sought in every ${PROOF_STRIDE}th row and column, within ${withCommas(prove)} classes; a dot speaks for its own point only.`,
    ),
  ];
}
