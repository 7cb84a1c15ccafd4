import { FamilyRecogniser, findFamily, followOrbit, LONGEST_EDGE, primitive, walk } from "@mleb/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FINITE_CASES } from "../../../test/support/cases.ts";
import { OrbitKernel } from "../src/orbit/kernel.ts";
import { createLowerBound } from "../src/orbit/lower-bound.ts";
import { anySextuple, nearlyTiedSextuple } from "./arbitraries.ts";

function written(orbit) {
  const classes = Array.from({ length: orbit.size }, (_, i) => orbit.classAt(i).join());
  const slots = (array) => Array.from(array).slice(0, 2 * orbit.size);
  const cuts = orbit.closed && [
    slots(orbit.childShape),
    slots(orbit.childPermutation),
    Array.from(orbit.cutPiece).slice(0, orbit.size),
    Array.from(orbit.firstCut).slice(0, orbit.size + 1),
  ];
  return {
    closed: orbit.closed,
    levels: orbit.newClassesByLevel,
    classes,
    cuts,
    parent: Array.from(orbit.parent).slice(0, orbit.size),
  };
}

/** Members of finite families, with entries from 30 bits to well past the range of doubles and of 64-bit integers. */
const largeMember = fc
  .tuple(
    fc.constantFrom(...FINITE_CASES),
    fc.integer({ min: 30, max: 66 }),
    fc.array(fc.bigInt({ min: 0n, max: 3n }), { minLength: 6, maxLength: 6 }),
  )
  .map(([{ x }, bits, nudges]) => x.map((entry, i) => (entry << BigInt(bits)) / x[0] + nudges[i]));
const nearHandover = fc.oneof(largeMember, nearlyTiedSextuple(fc.integer({ min: 36, max: 62 })));

describe("the kernel agrees with the plain orbit", () => {
  test("on random, tied and nearly tied input", () => {
    const kernel = new OrbitKernel(250);
    fc.assert(
      fc.property(anySextuple, (x) => {
        expect(written(kernel.follow(primitive(x)))).toEqual(written(walk(LONGEST_EDGE, x, 250)));
      }),
      { numRuns: 300 },
    );
  });

  test("across the handover to BigInt", () => {
    const tookOver = new Set();
    fc.assert(
      fc.property(nearHandover, (x) => {
        tookOver.add(new OrbitKernel(250).follow(primitive(x)) === null);
        expect(written(followOrbit(x, 250))).toEqual(written(walk(LONGEST_EDGE, x, 250)));
      }),
      { numRuns: 300 },
    );
    expect(tookOver).toEqual(new Set([true, false]));
  });
});

test.each(FINITE_CASES)("a budget of exactly the classes of $name is enough", ({ x, classes }) => {
  expect(new FamilyRecogniser(classes).recognise(x)?.classes).toBe(classes);
  expect(new FamilyRecogniser(classes - 1).recognise(x)).toBeNull();
});

test("the lower bound never passes the true number of classes", () => {
  fc.assert(
    fc.property(fc.oneof(anySextuple, nearHandover), fc.bigInt({ min: 1n, max: 48n }), (x, scale) => {
      const orbit = walk(LONGEST_EDGE, x, 250);
      if (orbit.closed) expect(createLowerBound(orbit.size)(x.map((entry) => entry * scale))).toBe(false);
    }),
    { numRuns: 500 },
  );
});

test("the lower bound settles an open orbit by itself", () => {
  expect(createLowerBound(1000)([10n, 16n, 12n, 16n, 8n, 7n])).toBe(true);
});

test("the recogniser gives what the plain way gives", () => {
  const recogniser = new FamilyRecogniser(250);
  const brief = (member) => member && [member.family.id, member.classes];
  fc.assert(
    fc.property(fc.oneof(anySextuple, nearHandover), (x) => {
      expect(brief(recogniser.recognise(x))).toEqual(brief(findFamily(x, 250)));
    }),
    { numRuns: 1000 },
  );
});
