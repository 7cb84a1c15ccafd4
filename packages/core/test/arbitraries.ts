import { isShapely } from "@mleb/core";
import fc from "fast-check";

const six = (entry: fc.Arbitrary<bigint>) => fc.array(entry, { minLength: 6, maxLength: 6 });
const between = (min: bigint, max: bigint) => six(fc.noBias(fc.bigInt({ min, max }))).filter(isShapely);

export const randomSextuple = between(1n, 1n << 24n);
/** About one in six of these closes. */
export const fatSextuple = between(1n << 23n, 1n << 24n);
export const tiedSextuple = between(1n, 8n);

/** A tied sextuple scaled to `bits`, with each entry moved by at most one. */
export const nearlyTiedSextuple = (bits: fc.Arbitrary<number>) =>
  fc
    .tuple(tiedSextuple, bits, six(fc.bigInt({ min: -1n, max: 1n })))
    .map(([x, shift, nudges]) => x.map((entry, i) => (entry << BigInt(shift)) + nudges[i]))
    .filter(isShapely);

export const anySextuple = fc.oneof(
  randomSextuple,
  fatSextuple,
  tiedSextuple,
  nearlyTiedSextuple(fc.integer({ min: 8, max: 30 })),
);
