import { type InputForm, LONGEST_EDGE, withoutContinuations } from "@mleb/core";
import { button, labelled, select, textInput } from "./controls.ts";
import { h, joined } from "./dom.ts";
import { note, section } from "./parts.ts";
import type { Report } from "./report.ts";
import { VerdictPanel } from "./verdict.ts";

const EXAMPLES = [
  ["the paper's R1+ example", "15, 13, 12, 11, 10, 14"],
  ["Liu–Joe", "80, 41, 40, 32, 31, 30"],
  ["Sommerville's tetrahedron", "4, 3, 3, 3, 3, 4"],
  ["an infinite orbit", "27, 21, 8, 8, 14, 7"],
];

export function analyseSection(report: Report, showOnMap: (centre: string) => void): HTMLElement {
  const input = textInput(EXAMPLES[0][1]);
  const form = select([
    ["squared", "squared lengths"],
    ["lengths", "lengths"],
    ["vertices", "four vertices"],
  ]);
  const rule = select(
    (report.namesRules ? report.data.rules : [{ key: LONGEST_EDGE.name, name: "" }]).map(({ key, name }) => [
      key,
      name,
    ]),
  );
  const panel = new VerdictPanel(report, (x) => button("Show on the map", () => showOnMap(x.join(", "))));
  const analyse = (): void =>
    panel.show(input.value.trim() || input.placeholder, form.value as InputForm, rule.value);
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") analyse();
  });
  // The field would drop the line ends, and with them the rows of a matrix.
  input.addEventListener("paste", (event) => {
    const text = withoutContinuations(event.clipboardData?.getData("text") ?? "").trim();
    if (!text.includes("\n")) return;
    event.preventDefault();
    const line = text.replace(/(?<=[^\s,;([{])\s*\n\s*(?=[^\s)\]}])/g, "; ").replace(/\s+/g, " ");
    input.setRangeText(line, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  });
  const examples = EXAMPLES.map(([name, sextuple]) => {
    const choose = (): void => {
      input.value = sextuple;
      form.value = "squared";
      analyse();
    };
    return button(name, choose, { class: "link" });
  });
  return section(
    "analyse",
    "Analyse a tetrahedron",
    h(
      "p",
      {},
      "Type the squared lengths of AB, AC, BC, BD, AD and CD. Decimals and fractions are read exactly, and the verdict comes from the code that made this report.",
    ),
    h(
      "div",
      { class: "toolbar" },
      labelled("Tetrahedron", input),
      labelled("Given by", form),
      report.namesRules && labelled("Rule", rule),
      button("Analyse", analyse, { class: "primary" }),
    ),
    note("Try ", joined(examples, ", "), "."),
    panel.element,
  );
}
