// The report at 3,000 families, and its part in the quickstart's time.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Atlas } from "@mleb/discovery";
import { parse } from "yaml";
import { launchChromium } from "../test/support/browser.ts";
import { type Measurement, median, ROOT, run, search, writeConfig } from "./measure.ts";

const FAMILIES = 3000;
const REPEATS = 5;

/** In a new process, as a search does it: loading the package counts, and reading the atlas does not. */
const TIME_WRITING = `
  import { readFileSync } from "node:fs";
  const [module, dir] = process.argv.slice(1);
  const [atlas, summary] = ["atlas", "summary"].map((name) => JSON.parse(readFileSync(dir + "/" + name + ".json")));
  const start = performance.now();
  (await import(module)).writeReport(dir, atlas, summary);
  console.log((performance.now() - start) / 1000);`;

function secondsToWrite(dir: string): number {
  const module = pathToFileURL(join(ROOT, "packages/report/src/write-report.ts")).href;
  const args = [
    "--import",
    import.meta.resolve("tsx"),
    "--input-type=module",
    "--eval",
    TIME_WRITING,
    module,
    dir,
  ];
  return median(Array.from({ length: REPEATS }, () => Number(run(process.execPath, args).stdout)));
}

/** From opening the file until the atlas is painted and the table has answered a click; then until a view is whole. */
async function secondsInBrowser(file: string, id: string): Promise<{ usable: number; view: number }> {
  const browser = await launchChromium();
  const times: number[][] = [];
  try {
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const page = await browser.newPage();
      const start = performance.now();
      await page.goto(pathToFileURL(file).href);
      await page.locator(".atlas canvas[width]").waitFor();
      await page.getByRole("button", { name: "States" }).click();
      await page.locator("th[aria-sort=descending]", { hasText: "States" }).waitFor();
      const usable = performance.now();
      await page.evaluate((hash) => location.assign(hash), `#${id}`);
      await page.locator(".inequalities").first().waitFor();
      times.push([usable - start, performance.now() - usable]);
      await page.close();
    }
  } finally {
    await browser.close();
  }
  const [usable, view] = [0, 1].map((i) => median(times.map((pair) => pair[i] / 1000)));
  return { usable, view };
}

export default async function benchmark(): Promise<Measurement[]> {
  const quickstart = search(join(ROOT, "configs/quickstart.yaml"));
  const writing = secondsToWrite(quickstart.out);

  const config = parse(readFileSync(join(ROOT, "configs/explore.yaml"), "utf8"));
  const { out } = search(writeConfig({ ...config, explore: { ...config.explore, families: FAMILIES } }));
  const { families, graph }: Atlas = JSON.parse(readFileSync(join(out, "atlas.json"), "utf8"));
  const largest = families.reduce((most, family) => (family.states > most.states ? family : most));
  const file = join(out, "report.html");
  const { usable, view } = await secondsInBrowser(file, largest.id);
  return [
    {
      name: "writing the report, as a share of the quickstart",
      value: writing / quickstart.seconds,
      detail: `${writing.toFixed(2)} s of ${quickstart.seconds.toFixed(1)} s`,
      atMost: 0.1,
    },
    {
      name: "families in the large atlas",
      value: families.length,
      detail: `${graph.nodes.length} states`,
      atLeast: FAMILIES,
    },
    { name: "its report, in MB", value: statSync(file).size / 1e6, atMost: 15 },
    { name: "seconds to write it", value: secondsToWrite(out) },
    { name: "seconds until it is usable in Chromium", value: usable, atMost: 3 },
    { name: "seconds to show its largest family", value: view, detail: `${largest.states} states` },
  ];
}
