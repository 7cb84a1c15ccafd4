// A store of several rules, one of them a user's, in the page and in every export.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_RULES, ruleOf } from "@mleb/core";
import { parse } from "csv-parse/sync";
import Graph from "graphology";
import gexf from "graphology-gexf";
import graphml from "graphology-graphml";
import { beforeAll, describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { mleb, mlebJson, ROOT, scratch } from "../../../test/support/cli.ts";
import { findTool } from "../../../test/support/tools.ts";
import { classFigure } from "../src/drawing/class-figure.ts";
import { open, settled, viewOf } from "./pages.ts";
import { HOSTILE_NAMES, makeStore, SEXTUPLES } from "./stores.ts";

const SHAPE = [294, 195, 297, 190, 186, 229];
const OWN = { name: HOSTILE_NAMES[0], children: ["0 01 2 3", "01 1 2 3"] };
const RULES = ["longest-edge", "8t-le", "newest-vertex", "bey", "dolfinx-uniform", OWN];

let store: ReturnType<typeof makeStore>;
beforeAll(() => {
  const regions = RULES.map((rule) => ({ name: "two", points: [SHAPE, SEXTUPLES.r1Plus], rule }));
  store = makeStore({ orbit: { maxClasses: 100, prove: 20000, worst: true }, regions });
});

const exported = (format: string, ...more: string[]) =>
  mleb(["export", store.dir, "--format", format, ...more]).stdout;
const familyOf = (rule: string) => store.atlas.families.find((family) => family.rule === rule);

it("the shipped config has every built-in rule", () => {
  const { regions } = parseYaml(readFileSync(join(ROOT, "configs/rules.yaml"), "utf8"));
  expect(regions.map(({ rule }) => rule)).toEqual(BUILT_IN_RULES);
});

it.each([
  ["bey", 3],
  ["petsc", 3],
  ["newest-vertex", 36],
])("the graph of %s has its %i classes, each with every child", (name, classes) => {
  const rule = ruleOf(name);
  const { states, edges } = classFigure(rule);
  expect(states).toHaveLength(classes);
  for (const from of states.keys()) {
    const children = edges.filter((edge) => edge.from === from).flatMap(({ label }) => [...label]);
    expect(new Set(children).size).toBe(rule.pieces[0].children.length);
  }
});

it("the tables name each row's rule", () => {
  const table = (format: string) => parse(exported(format), { columns: true });
  expect(table("csv").map(({ id, rule, relation }) => [id, rule, relation === ""])).toEqual(
    store.atlas.families.map(({ id, rule }) => [id, rule, rule !== "longest-edge"]),
  );
  expect(table("points").map(({ rule }) => rule)).toContain(OWN.name);
  const regions = Object.fromEntries(table("regions").map((record) => [record.rule, record]));
  expect(regions.bey).toMatchObject({ finite: "2", maxClasses: "3" });
  expect(regions["dolfinx-uniform"]).toMatchObject({ infinite: "2", kept: "" });
  const worst = [1, 2, 3, 4, 5, 6].map((i) => regions.bey[`x${i}`]).join();
  const { quality } = mlebJson(["analyze", worst, "--rule", "bey"]);
  expect(Number(regions.bey.kept)).toBeCloseTo(quality.worst.meanRatio.value / quality.meanRatio, 6);
});

it.each([
  ["gexf", gexf],
  ["graphml", graphml],
])("%s has each state's rule, and each move's model", (format, reader) => {
  const graph = reader.parse(Graph, exported(format));
  const { state } = familyOf("8t-le").entries[0];
  expect(graph.getNodeAttribute(state, "rule")).toBe("8t-le");
  const moves = graph.mapOutEdges(state, (_, { child, model }) => [Number(child), Number(model) >= 1]);
  expect(moves.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((child) => [child, true]));
});

it.each(["8t-le", "newest-vertex"])("a family of %s is drawn, and its file is read back", (rule) => {
  const { id, witness } = familyOf(rule);
  const file = join(scratch(), "automaton.yaml");
  mlebJson(["export", store.dir, "--format", "yaml", "--family", id, "--out", file]);
  expect(mlebJson(["compare", witness.join(), file, "--rule", rule]).relation).toBe("same");
  expect(exported("svg", "--family", id)).toContain(`Family ${id} of the rule ${rule}`);
});

describe.skipIf(!findTool("chromium"))("the page", () => {
  it("sets the rules side by side, draws their children, and fits a phone", async () => {
    const page = await open(store.report, "#rules", { viewport: { width: 390, height: 800 } });
    const lines = await page.locator("#rules tbody tr").allInnerTexts();
    expect(lines.map((line) => line.split("\n")[0])).toEqual([...RULES.slice(0, -1), OWN.name]);
    const { kept } = store.atlas.regions.find(({ rule }) => rule === "bey").orbits.worst;
    expect(lines[3]).toMatch(
      new RegExp(`100%\\s+of 2\\s+3\\s+${Number((100 * (1 - kept)).toPrecision(3))}%`),
    );
    expect(lines[4]).toContain("every shape degenerates");
    expect(lines[5]).toContain("2 undecided");
    expect(await page.getByRole("img", { name: /^Child / }).count()).toBe(2 + 4 * 8 + 3 * 2 + 8 + 8 + 2);
    expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|null|Infinity/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
    await page.getByText("The graph of its classes").last().click();
    await page.locator("#rules .state").first().waitFor();
    expect(await page.locator("#rules .state").count()).toBe(3);
  });

  it("shows a family of another rule without the reference graph, and analyses under that rule", async () => {
    const { id, states } = familyOf("8t-le");
    const page = await open(store.report, `#${id}`);
    const view = await viewOf(page, id);
    expect(await view.locator(".state").count()).toBe(states);
    expect(await view.innerText()).toContain("under the rule 8t-le");
    expect(await view.innerText()).not.toMatch(/reference|eight-state|longest edge/);

    await page.getByRole("link", { name: "Analyse" }).click();
    const box = page.locator("#analyse");
    const ask = async (rule: string) => {
      await box.getByLabel("Rule").selectOption(rule);
      await box.getByLabel("Tetrahedron", { exact: true }).fill(SHAPE.join());
      await box.getByRole("button", { name: "Analyse", exact: true }).click();
      await settled(page);
      return box.locator(".verdict").innerText();
    };
    expect(await ask("8t-le")).toMatch(/^finite .*30 classes/);
    expect(await ask("dolfinx-uniform")).toMatch(/^infinite/);
  });

  it("gives a config that repeats a row of the user's rule", async () => {
    const box = makeStore({ samples: 3, rule: OWN, regions: [{ box: { min: 0.5, max: 1 } }] });
    const repeat = JSON.parse(await (await open(box.report)).locator("#method details code").textContent());
    expect(makeStore(repeat).atlas.regions).toMatchObject([
      { id: box.atlas.regions[0].id, ruleId: ruleOf(OWN).id },
    ]);
  });
});
