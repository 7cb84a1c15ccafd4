import { Q } from "@mleb/core";
import type { ReportClassification } from "../../classifications.ts";
import { MARK_COLOURS } from "../../palette.ts";
import { markup, tenths } from "../../text/markup.ts";
import { labelled, select } from "../controls.ts";
import { type Content, fill, h, svg } from "../dom.ts";
import { entryName, note } from "../parts.ts";
import { type Patch, sliceCells } from "./cell-slice.ts";

const SIDE = 480;
const STEPS = 200;
const POSITIONS = [1, 2, 3, 4, 5];

/** Where each entry starts, in steps from the least ratio to 1. This slice meets several families. */
const FIRST_STEPS = [STEPS, 120, 90, 60, 30, 150];
const FIRST_AXES = ["1", "5"];

/** The colour of the family at this place in a classification. */
export function familyColour(place: number): string {
  return MARK_COLOURS[place % MARK_COLOURS.length];
}

/** A slice through the cells, and the controls that move it. */
export function cellMap({ tree, minRatio, families }: ReportClassification, beside: Content): Content {
  if (tree === null)
    return [note("The certificate is missing or too large, so its cells are not drawn."), beside];
  const low = Q.toNumber(Q.unformat(minRatio));
  const axes = FIRST_AXES.map((first) =>
    select(
      POSITIONS.map((i) => [`${i}`, `x${i + 1}`]),
      first,
    ),
  );
  const sliders = FIRST_STEPS.map((value) => h("input", { type: "range", min: 0, max: STEPS, value }));
  const sliderFields = POSITIONS.map((i) => labelled(`x${i + 1}`, sliders[i]));
  const picture = svg(
    markup("svg", { viewBox: `0 0 ${SIDE} ${SIDE}`, role: "img", "aria-label": "A slice through the cells" }),
  );
  const scales = ["across", "up"].map((side) => h("div", { class: `axis ${side}` }));
  const caption = note();

  const polygonOf = ({ leaf, corners }: Patch): SVGElement => {
    const points = corners.map(([x, y]) => [x - low, 1 - y].map((part) => tenths((SIDE * part) / (1 - low))));
    const look = typeof leaf === "number" ? { fill: familyColour(leaf) } : { class: `${leaf}-cell` };
    const title = markup("title", {}, typeof leaf === "number" ? families[leaf].id : leaf);
    return svg(markup("polygon", { points: points.join(" "), ...look }, title));
  };
  const draw = (): void => {
    const shown = axes.map((axis) => Number(axis.value));
    const centre = sliders.map((slider, i) =>
      i === 0 ? 1 : low + ((1 - low) * Number(slider.value)) / STEPS,
    );
    fill(picture, sliceCells(tree, low, centre, shown).map(polygonOf));
    for (const [k, scale] of scales.entries())
      fill(scale, h("span", {}, minRatio), h("b", {}, entryName(shown[k])), h("span", {}, "1"));
    for (const [k, field] of sliderFields.entries()) field.hidden = shown.includes(POSITIONS[k]);
    const entries = centre.map((entry, i) =>
      shown.includes(i) ? `x${i + 1}` : Number(entry.toPrecision(6)),
    );
    fill(caption, `The cells that meet the plane (${entries.join(", ")}). Point at one for its verdict.`);
  };
  for (const slider of sliders) slider.addEventListener("input", draw);
  for (const [k, axis] of axes.entries()) {
    axis.addEventListener("change", () => {
      if (axes[1 - k].value === axis.value) axes[1 - k].value = `${(Number(axis.value) % 5) + 1}`;
      draw();
    });
  }
  draw();
  return [
    h(
      "div",
      { class: "toolbar" },
      labelled("Across the cells", axes[0]),
      labelled("Up the cells", axes[1]),
      sliderFields,
    ),
    h(
      "div",
      { class: "map" },
      h("div", {}, h("div", { class: "plot" }, h("div", { class: "cells" }, picture), scales), caption),
      h("div", {}, beside),
    ),
  ];
}
