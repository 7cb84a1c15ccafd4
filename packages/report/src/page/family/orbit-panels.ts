// What belongs to the witness's own orbit, and may differ between members of the family.
import { counted, formatSextuple } from "@mleb/core";
import { MEASURES, type Measure } from "@mleb/core/quality";
import { formatMeasure } from "../../text/measures.ts";
import { type Content, h } from "../dom.ts";
import { note, table } from "../parts.ts";
import type { FamilyDetail } from "../worker/describe-family.ts";

const TALLEST_BAR_PIXELS = 120;

const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  relativeVolume: "Relative volume",
  minDihedralAngle: "Least dihedral angle",
  maxDihedralAngle: "Greatest dihedral angle",
  meanRatio: "Mean ratio",
};

export function levelsPanel({ newClassesByLevel, classes }: FamilyDetail): Content {
  const most = Math.max(...newClassesByLevel);
  const bars = newClassesByLevel.map((count, level) => {
    const bar = h("span", { class: "bar" });
    bar.style.height = `${(TALLEST_BAR_PIXELS * count) / most}px`;
    return h(
      "li",
      { "aria-label": `Level ${level}: ${count}` },
      h("b", {}, `${count}`),
      bar,
      h("span", {}, `${level}`),
    );
  });
  return [
    h("h2", {}, "New classes per level"),
    h("ol", { class: "levels scroll", tabindex: 0, "aria-label": "New classes per level" }, bars),
    note(
      `The witness's orbit has ${counted(classes, "class", "classes")}, and no level after ${newClassesByLevel.length - 1} adds one. Other members can have another number.`,
    ),
  ];
}

export function qualityPanel({ quality }: FamilyDetail): Content {
  const { worst } = quality;
  const own: Record<Measure, number> = {
    ...quality,
    minDihedralAngle: Math.min(...quality.dihedralAngles),
    maxDihedralAngle: Math.max(...quality.dihedralAngles),
  };
  const rows = MEASURES.map((measure) => [
    MEASURE_NAMES[measure],
    formatMeasure(measure, own[measure]),
    h("b", {}, formatMeasure(measure, worst[measure].value)),
    `${worst[measure].path.length}`,
    h("span", { class: "witness" }, formatSextuple(worst[measure].sextuple)),
  ]);
  return [
    h("h2", {}, "Shape quality"),
    table("Shape quality", ["Measure", "Witness", "Worst in its orbit", "At level", "Class"], rows, "lrrrl"),
    note(
      "The orbit is finite, so the worst values bound this witness's refinement at every depth; they are not bounds for the whole family. Relative volume and mean ratio are 1 for the regular tetrahedron and 0 for a flat one.",
    ),
  ];
}
