import { compareVectors } from "@mleb/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareSextuples } from "../src/batch/examples.ts";

test("sextuples compare as text as they do as numbers", () => {
  // Entries that start alike, so that many pairs differ late or only in length.
  const entry = fc.constantFrom(1n, 1n, 1n, 2n, 10n, 12n, 19n, 120n, 10n ** 30n);
  const sextuple = fc.array(entry, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(sextuple, sextuple, fc.nat(6), (x, other, shared) => {
      const y = [...x.slice(0, shared), ...other.slice(shared)];
      expect(Math.sign(compareSextuples(x.join(), y.join()))).toBe(Math.sign(compareVectors(x, y)));
    }),
    { numRuns: 1000 },
  );
});
