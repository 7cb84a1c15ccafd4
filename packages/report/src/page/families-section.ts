// The table of families. It shows one page at a time, so its cost does not grow with the atlas.
import { counted, maxOf, withCommas } from "@mleb/core";
import type { ReportFamily } from "../report-data.ts";
import { relationLabel } from "../text/reference-wording.ts";
import { button, checkbox, labelled, select, textInput } from "./controls.ts";
import { type Content, fill, h } from "./dom.ts";
import { keepsFamilies } from "./overview/findings.ts";
import { badge, groupLabel, idLink, note, scrollingTable, section, tableLine } from "./parts.ts";
import type { Report } from "./report.ts";

const FAMILIES_PER_PAGE = 15;
const RELATIONS = ["same", "leads-into", "overlaps", "disjoint"];

interface Column {
  readonly heading: string;
  readonly alignment: "l" | "r";
  cell(family: ReportFamily): Content;
  order(family: ReportFamily): number | bigint | string;
}

export function classRange({ classes: { min, max } }: ReportFamily): string {
  return min === max ? withCommas(min) : `${withCommas(min)}–${withCommas(max)}`;
}

function columnsOf(report: Report): Column[] {
  const { groups, newFamilies, families } = report;
  const count = (heading: string, value: (family: ReportFamily) => number): Column => ({
    heading,
    alignment: "r",
    cell: (family) => withCommas(value(family)),
    order: value,
  });
  const ruleName = ({ ruleId }: ReportFamily): string => report.rule(ruleId).name;
  const rule: Column = { heading: "Rule", alignment: "l", cell: ruleName, order: ruleName };
  const marksNew = newFamilies.size < families.size;
  const groupOrder = groups.all;
  return [
    {
      heading: "Family",
      alignment: "l",
      cell: ({ id, multiform }) => [
        idLink(id),
        report.entryNames(id).map((name) => badge(name)),
        multiform && badge("multiform"),
        marksNew && newFamilies.has(id) && badge("new", "new"),
      ],
      order: ({ id }) => id,
    },
    ...(report.namesRules ? [rule] : []),
    count("States", ({ states }) => states),
    { ...count("Classes", ({ classes }) => classes.max), cell: classRange },
    count("Samples", ({ samples }) => samples),
    {
      heading: "Leads to",
      alignment: "l",
      cell: ({ cores }) => groupLabel(groups.ofIds(cores)),
      order: ({ cores }) => groupOrder.indexOf(groups.ofIds(cores)),
    },
    {
      heading: "Reference graph",
      alignment: "l",
      cell: ({ reference }) => relationLabel(reference),
      order: ({ reference }) =>
        reference === null ? RELATIONS.length : RELATIONS.indexOf(reference.relation),
    },
    {
      heading: "Small witness",
      alignment: "l",
      cell: ({ smallWitness: x }) => h("span", { class: "witness", title: x.join(", ") }, x.join(", ")),
      order: ({ smallWitness }) => maxOf(smallWitness.map(BigInt)),
    },
  ];
}

export class FamiliesSection {
  readonly element: HTMLElement;
  private readonly columns: Column[];
  private readonly search = textInput("part of an id or a witness", "search");
  private readonly core: HTMLSelectElement;
  private readonly rule: HTMLSelectElement;
  private readonly relation = select([
    ["", "any"],
    ...RELATIONS.map((name) => [name, name.replace("-", " ")]),
  ]);
  private readonly ties = select([
    ["", "any"],
    ["false", "without ties"],
    ["true", "multiform"],
  ]);
  private readonly onlyNew = checkbox("New in the last run", false);
  private readonly head: HTMLElement;
  private readonly body = h("tbody", {});
  private readonly shown = h("span", { class: "note", role: "status" });
  private readonly turners = [
    button("Previous", () => this.show(this.page - 1)),
    button("Next", () => this.show(this.page + 1)),
  ];
  private sorting: { column: number; falling: boolean };
  private page = 0;

  constructor(private readonly report: Report) {
    const { groups, data, newFamilies, families } = report;
    this.columns = columnsOf(report);
    this.sorting = { column: this.columns.findIndex(({ heading }) => heading === "Samples"), falling: true };
    this.rule = select([["", "any"], ...data.rules.map(({ id, name }) => [id, name])]);
    this.core = select([["", "any"], ...data.cores.map((core) => [core.id, groups.of([core]).label])]);
    this.head = tableLine(
      this.columns.map(({ heading }, i) => button(heading, () => this.sortBy(i), { class: "sort" })),
      this.alignment,
      "th",
    );
    const filters = h(
      "div",
      { class: "toolbar" },
      labelled("Find", this.search),
      report.namesRules && labelled("Rule", this.rule),
      labelled("Core", this.core),
      labelled("Reference graph", this.relation),
      labelled("Ties", this.ties),
      newFamilies.size > 0 && newFamilies.size < families.size && this.onlyNew.element,
    );
    filters.addEventListener("input", () => this.show(0));
    this.element = section(
      "families",
      "Families",
      families.size === 0
        ? h("p", {}, keepsFamilies(data) ? "No family has been found." : "These searches kept no families.")
        : [
            filters,
            scrollingTable("Families", h("thead", {}, this.head), this.body),
            h("div", { class: "pager" }, this.shown, h("div", { class: "buttons" }, this.turners)),
            note(
              "Classes: the least and the greatest orbit seen in the family. Samples: summed over all regions; 0 if only wall crossing found it. Small witness: the simplest integer sextuple that was found in the family.",
            ),
          ],
    );
    this.show(0);
  }

  /** Clears the filters, but for a core or for the last run's families. */
  showOnly({ core = "", fresh = false }): void {
    for (const control of [this.search, this.rule, this.relation, this.ties]) control.value = "";
    this.core.value = core;
    this.onlyNew.input.checked = fresh;
    this.show(0);
  }

  private get alignment(): string {
    return this.columns.map((column) => column.alignment).join("");
  }

  private sortBy(column: number): void {
    const again = column === this.sorting.column;
    this.sorting = {
      column,
      falling: again ? !this.sorting.falling : this.columns[column].alignment === "r",
    };
    this.show(0);
  }

  private matching(): ReportFamily[] {
    const text = this.search.value
      .toLowerCase()
      .replace(/[()[\]#]/g, "")
      .trim()
      .replace(/[\s,]+/g, ",");
    return this.report.familiesBySamples.filter(
      ({ id, witness, smallWitness, cores, reference, multiform, ruleId }) =>
        `${id} ${witness.join()} ${smallWitness.join()} ${cores.join(" ")}`.includes(text) &&
        ["", ...cores].includes(this.core.value) &&
        ["", reference?.relation].includes(this.relation.value) &&
        ["", ruleId].includes(this.rule.value) &&
        ["", `${multiform}`].includes(this.ties.value) &&
        (!this.onlyNew.input.checked || this.report.newFamilies.has(id)),
    );
  }

  private show(page: number): void {
    const { column, falling } = this.sorting;
    const rows = this.matching()
      .map((family) => ({ family, key: this.columns[column].order(family) }))
      .sort((a, b) => (falling ? -1 : 1) * (a.key < b.key ? -1 : Number(a.key > b.key)));
    const lastPage = Math.max(0, Math.ceil(rows.length / FAMILIES_PER_PAGE) - 1);
    this.page = Math.max(0, Math.min(lastPage, page));
    const first = this.page * FAMILIES_PER_PAGE;
    const visible = rows.slice(first, first + FAMILIES_PER_PAGE);
    fill(
      this.body,
      visible.map(({ family }) =>
        tableLine(
          this.columns.map(({ cell }) => cell(family)),
          this.alignment,
        ),
      ),
    );

    for (const [i, heading] of [...this.head.children].entries()) {
      heading.setAttribute("aria-sort", i !== column ? "none" : falling ? "descending" : "ascending");
    }
    // A disabled button would drop the keyboard's focus.
    this.turners[0].setAttribute("aria-disabled", `${this.page === 0}`);
    this.turners[1].setAttribute("aria-disabled", `${this.page === lastPage}`);
    const range = `${withCommas(first + 1)}–${withCommas(first + visible.length)}`;
    fill(
      this.shown,
      rows.length === 0 ? "No family matches." : `${range} of ${counted(rows.length, "family", "families")}`,
    );
  }
}
