import { counted, ruleOf } from "@mleb/core";
import { shareAsFraction, shareAsPercent, theoremText } from "@mleb/core/classify";
import type { ReportClassification } from "../../classifications.ts";
import { copyable } from "../controls.ts";
import { type Content, h } from "../dom.ts";
import { idLink, note, section, swatch, table } from "../parts.ts";
import { cellMap, familyColour } from "./cell-map.ts";

const MOST_FAMILIES = 7;

function shareOf(share: string): Content {
  const fraction = share.includes("/") && shareAsFraction(share);
  return [shareAsPercent(share), fraction !== false && fraction !== "" && h("small", {}, fraction)];
}

function tables({ shares, families }: ReportClassification): Content {
  const verdicts = [
    ["Finite", shareOf(shares.finite)],
    [[h("span", { class: "swatch infinite-cell" }), "Infinite"], shareOf(shares.infinite)],
    [[h("span", { class: "swatch open-cell" }), "Open"], shareOf(shares.open)],
  ];
  const rows = families
    .slice(0, MOST_FAMILIES)
    .map(({ id, share, classes }, place) => [
      [swatch(familyColour(place)), idLink(id)],
      `${classes}`,
      shareOf(share),
    ]);
  const more = families.length - rows.length;
  return [
    table("Shares", ["Verdict", "Share"], verdicts, "lr"),
    rows.length > 0 && table("Largest families", ["Family", "Most classes", "Share"], rows, "lrr"),
    more > 0 &&
      note(`The colours come round again for ${counted(more, "smaller family", "smaller families")}.`),
  ];
}

function theorem(classification: ReportClassification): Content {
  const { name } = ruleOf(classification.rule);
  return [
    h("h3", {}, `Squared edges within ${classification.minRatio}, under ${name}`),
    h("p", { class: "theorem" }, theoremText(classification, name)),
    copyable(`mleb verify ${classification.certificate}`, "the command that checks it in the store's folder"),
    cellMap(classification, tables(classification)),
  ];
}

/** Null if the store has no classification. */
export function theoremsSection(classifications: readonly ReportClassification[]): HTMLElement | null {
  if (classifications.length === 0) return null;
  return section(
    "theorems",
    "Whole regions",
    h(
      "p",
      {},
      "These results rest on no sample. A box of shapes is cut into convex cells, and each is proved finite or infinite, or left open. Shares are exact volumes, with the longest squared edge scaled to 1. “Almost every” leaves out a set of measure zero: shapes whose squared edges meet a linear equation with whole coefficients.",
    ),
    classifications.map(theorem),
  );
}
