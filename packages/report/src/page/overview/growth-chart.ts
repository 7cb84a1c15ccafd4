// How the number of families grew with the samples of each region.
import { counted, withCommas } from "@mleb/core";
import { MARK_COLOURS } from "../../palette.ts";
import type { ReportRegion } from "../../report-data.ts";
import { type Markup, markup, tenths } from "../../text/markup.ts";
import { type Content, h, svg } from "../dom.ts";
import { note } from "../parts.ts";
import { regionName } from "./regions-table.ts";

const [WIDTH, HEIGHT] = [480, 230];
const [LEFT, RIGHT, TOP, BOTTOM] = [44, 466, 10, 192];
const DASHES = ["none", "7 3", "2 3", "10 3 2 3"];

function lineStyle(index: number): Record<string, string | number> {
  return {
    fill: "none",
    stroke: MARK_COLOURS[index],
    "stroke-width": 2,
    "stroke-dasharray": DASHES[index % DASHES.length],
  };
}

/** 1, 2 or 5 times a power of ten, such that at most five of them reach `largest`. */
function tickSpacing(largest: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(largest / 5)));
  return power * ([1, 2, 5].find((factor) => 5 * factor * power >= largest) ?? 10);
}

function chart(regions: readonly ReportRegion[]): Markup {
  const decades = Math.max(1, ...regions.map(({ samples }) => Math.log10(samples)));
  const most = Math.max(...regions.map(({ families }) => families.length));
  const spacing = tickSpacing(most);
  const ticks = Math.ceil(most / spacing);
  const x = (samples: number): number => tenths(LEFT + ((RIGHT - LEFT) * Math.log10(samples)) / decades);
  const y = (families: number): number => tenths(BOTTOM - ((BOTTOM - TOP) * families) / (ticks * spacing));

  const rows = Array.from({ length: ticks + 1 }, (_, i) => [
    markup("path", { class: "grid", d: `M${LEFT},${y(i * spacing)}H${RIGHT}` }),
    markup("text", { x: LEFT - 7, y: y(i * spacing) + 4, "text-anchor": "end" }, withCommas(i * spacing)),
  ]);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const columns = Array.from({ length: Math.floor(decades) + 1 }, (_, power) => [
    markup("path", { class: "grid", d: `M${x(10 ** power)},${BOTTOM}v5` }),
    markup(
      "text",
      { x: x(10 ** power), y: BOTTOM + 18, "text-anchor": "middle" },
      compact.format(10 ** power),
    ),
  ]);
  const lines = regions.map(({ families, samples }, i) => {
    const firsts = families.map((family) => family.firstSample ?? samples).sort((a, b) => a - b);
    const stairs = firsts.map((first, before) => `H${x(first)}V${y(before + 1)}`).join("");
    return markup("path", { d: `M${LEFT},${BOTTOM}${stairs}H${x(samples)}`, ...lineStyle(i) });
  });
  return markup(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": "Families found against samples",
    },
    rows.flat(),
    columns.flat(),
    markup(
      "text",
      { x: (LEFT + RIGHT) / 2, y: HEIGHT - 3, "text-anchor": "middle" },
      "samples, on a logarithmic scale",
    ),
    lines,
  );
}

export function growthChart(all: readonly ReportRegion[]): Content {
  const sampled = all.filter(({ exhaustive, families }) => !exhaustive && families.length > 0);
  if (sampled.length === 0)
    return note("No random sample has fallen in a family, so there is no curve to draw.");
  const shown = sampled.sort((a, b) => b.families.length - a.families.length).slice(0, MARK_COLOURS.length);
  const keys = shown.map((region, i) => {
    const line = svg(
      markup("svg", { width: 28, height: 8 }, markup("path", { d: "M0,4H28", ...lineStyle(i) })),
    );
    const once = region.families.filter(({ samples }) => samples === 1).length;
    const counts = `${counted(region.families.length, "family", "families")}, ${withCommas(once)} seen once`;
    return h(
      "li",
      {},
      h("span", {}, line, " ", regionName(region, all)),
      h("span", { class: "number" }, counts),
    );
  });
  return [
    svg(chart(shown)),
    h("ul", { class: "legend" }, keys),
    note(
      shown.length < sampled.length && `These are the ${shown.length} richest of ${sampled.length} regions. `,
      "While many families have been seen only once, more samples are likely to find more.",
    ),
  ];
}
