import { BUILT_IN_RULES, childShapes, piecesAt, ruleOf, shapeKey, shapeOf } from "@mleb/core";
import { shapeQuality } from "@mleb/core/quality";
import fc from "fast-check";
import { expect, it } from "vitest";
import { LevelWalker } from "../src/quality/level-walker.ts";
import { anySextuple, nearlyTiedSextuple } from "./arbitraries.ts";

function plainLevels(rule, x, depth) {
  const levels = [[shapeOf(rule, x)]];
  while (levels.length <= depth) {
    const children = levels
      .at(-1)
      .flatMap(({ sextuple, tag }) =>
        piecesAt(rule, sextuple, tag).flatMap((piece) => childShapes(rule, sextuple, piece)),
      );
    levels.push([...new Map(children.map((child) => [shapeKey(child), child])).values()]);
  }
  return levels.map((shapes) => {
    const qualities = shapes.map(({ sextuple }) => shapeQuality(sextuple));
    return {
      meanRatio: expect.closeTo(Math.min(...qualities.map(({ meanRatio }) => meanRatio)), 7),
      minDihedralAngle: expect.closeTo(
        Math.min(...qualities.flatMap(({ dihedralAngles }) => dihedralAngles)),
        5,
      ),
      exhaustive: true,
    };
  });
}

// Ties that are broken beyond the last bit of a double, or beyond its range, must be decided in BigInt.
const shapes = fc.oneof(anySextuple, nearlyTiedSextuple(fc.constantFrom(52, 60, 130, 1100)));

it.each(BUILT_IN_RULES)("the least quality by level under %s is that of the plain walk", (name) => {
  const rule = ruleOf(name);
  const depth = rule.pieces[0].children.length === 2 ? 7 : 3;
  const walker = new LevelWalker(rule, 1000);
  fc.assert(
    fc.property(shapes, (x) => {
      expect(walker.least(x, depth)).toEqual(plainLevels(rule, x, depth));
    }),
    { numRuns: 25 },
  );
});

it("is exhaustive at any depth of a finite orbit, and says when a level was too wide", () => {
  const walker = new LevelWalker(ruleOf(), 40);
  const finite = [15n, 13n, 12n, 11n, 10n, 14n];
  expect(walker.least(finite, 60)).toEqual(plainLevels(ruleOf(), finite, 60));
  const infinite = [294n, 195n, 297n, 190n, 186n, 229n];
  expect(walker.least(infinite, 30).map(({ exhaustive }) => exhaustive)).toContain(false);
});
