// Builds the page, and shows what the address after "#" names: a section, a core, a family or a sextuple.
import type { ReportData } from "../report-data.ts";
import { analyseSection } from "./analyse-section.ts";
import { AtlasSection } from "./atlas/atlas-section.ts";
import { fill, h } from "./dom.ts";
import { embedded } from "./engine.ts";
import { FamiliesSection } from "./families-section.ts";
import { familyView } from "./family/family-view.ts";
import { MapSection } from "./map/map-section.ts";
import { methodSection } from "./overview/method.ts";
import { overviewSection } from "./overview/overview.ts";
import { Report } from "./report.ts";
import { rulesSection } from "./rules/rules-section.ts";
import { theoremsSection } from "./theorems/theorems-section.ts";

const SECTIONS = ["Overview", "Rules", "Theorems", "Atlas", "Families", "Map", "Analyse", "Method"];

const report = new Report(embedded<ReportData>("report-data"));
const theorems = theoremsSection(report.data.classifications);
const title = document.title;
const atlas = new AtlasSection(report);
const families = new FamiliesSection(report);
const map = new MapSection(report);

function showOnMap(centre: string, reach?: number): void {
  map.centreOn(centre, reach);
  goTo("map");
}

function showInAtlas(id: string): void {
  atlas.find(id);
  goTo("atlas");
}

const home = h(
  "div",
  {},
  overviewSection(report),
  report.namesRules && rulesSection(report),
  theorems,
  atlas.element,
  families.element,
  map.element,
  analyseSection(report, showOnMap),
  methodSection(report),
);
const view = h("article", { id: "family" });

function goTo(address: string): void {
  if (addressNow() !== address) history.pushState(null, "", `#${address}`);
  route();
}

function addressNow(): string {
  try {
    return decodeURIComponent(location.hash.slice(1)).trim();
  } catch {
    return location.hash.slice(1);
  }
}

function showSection(address: string): void {
  const isFilter = address === "new" || address.startsWith("c-");
  if (isFilter) families.showOnly(address === "new" ? { fresh: true } : { core: address });
  const target = [...home.children].find(({ id }) => id === (isFilter ? "families" : address));
  if (target === undefined) scrollTo(0, 0);
  target?.scrollIntoView();
  target?.querySelector<HTMLElement>("h1, h2")?.focus({ preventScroll: true });
}

function route(): void {
  const address = addressNow();
  home.hidden = /^(f-|x=)/.test(address);
  report.engine.abandon();
  fill(view, home.hidden && familyView(report, address, { showOnMap, showInAtlas }));
  document.title = home.hidden ? `${address} · ${title}` : title;
  if (home.hidden) {
    scrollTo(0, 0);
    view.querySelector("h1")?.focus({ preventScroll: true });
  } else if (typeof history.state?.scrollY === "number") {
    scrollTo(0, history.state.scrollY);
  } else {
    showSection(address);
  }
}

const links = SECTIONS.filter((name) => home.querySelector(`#${name.toLowerCase()}`)).map((name) =>
  h("a", { href: `#${name.toLowerCase()}` }, name),
);
document.body.append(
  h(
    "header",
    {},
    h("nav", { "aria-label": "Sections" }, h("a", { class: "brand", href: "#overview" }, "mleb"), links),
  ),
  h("main", {}, home, view),
  h(
    "footer",
    {},
    `Made by mleb ${report.data.version}. This file needs no network. Automata are laid out by Graphviz.`,
  ),
);

// Going back from a family returns to the very place that the reader left.
history.scrollRestoration = "manual";
const rememberPlace = (): void => history.replaceState({ scrollY }, "");
document.addEventListener("click", rememberPlace, { capture: true });
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href^='#']") : null;
  if (link?.getAttribute("href") !== location.hash) return;
  history.replaceState(null, "");
  route();
});
addEventListener("hashchange", route);
route();
