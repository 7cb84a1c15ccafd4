import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { mlebJson, scratch } from "../../../test/support/cli.ts";
import { findTool } from "../../../test/support/tools.ts";
import { open } from "./pages.ts";

describe.skipIf(!findTool("chromium"))("the report of a classification", () => {
  it("states the theorem, and its cells tile each slice", async () => {
    const out = scratch();
    mlebJson(["classify", "--min-ratio", "0.97", "--out", out]);
    const page = await open(join(out, "report.html"));
    const overview = await page.locator("#overview").innerText();
    expect(overview).toMatch(/The theorems.*1\s+region classified/s);
    expect(overview).not.toMatch(/0\s+tetrahedra|took 0 samples/);
    const section = page.locator("#theorems");
    expect(await section.innerText()).toMatch(
      /20% of them lie in 1 finite family.*almost every other shape is infinite/s,
    );
    const areas = () =>
      section.locator(".cells polygon").evaluateAll((polygons) =>
        polygons.map((polygon) => {
          const points = [...polygon.points];
          const twice = points.reduce(
            (sum, p, i) => sum + p.x * points.at(i - 1).y - p.y * points.at(i - 1).x,
            0,
          );
          return [polygon.textContent, Math.abs(twice) / 2 / 480 ** 2];
        }),
      );
    const shareOf = (cells, verdict) =>
      cells.reduce((sum, [title, area]) => sum + (verdict.test(title) ? area : 0), 0);
    // R1+ is where x6 is the second longest. The other three entries start at most 45% of the way up.
    const first = await areas();
    expect(shareOf(first, /^f-28b3626feb4bf9e3$/)).toBeCloseTo((1 - 0.45 ** 2) / 2, 2);
    expect(shareOf(first, /./)).toBeCloseTo(1, 2);
    await section.getByLabel("x3", { exact: true }).fill("200");
    expect(shareOf(await areas(), /infinite/)).toBeCloseTo(1, 2);
  });
});
