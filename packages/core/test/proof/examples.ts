import { canonicalForm, isShapely, PERMUTATIONS, permutationName, permute, primitive } from "@mleb/core";

export const NINE = "0:213654 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 1:346215".split(
  " ",
);
export const TWELVE =
  "0:213654 0:514623 1:312645 0:514623 1:312645 1:625431 1:415632 1:415632 0:514623 1:312645 1:415632 0:526413".split(
    " ",
  );

export const EXAMPLES = [
  { start: [27n, 21n, 8n, 8n, 14n, 7n], word: NINE },
  { start: [30n, 23n, 9n, 9n, 15n, 8n], word: NINE },
  { start: [9n, 7n, 3n, 3n, 6n, 3n], word: TWELVE },
  { start: [12n, 9n, 4n, 4n, 8n, 4n], word: TWELVE },
];

/** The claim, true or not, that the word traps `start` itself. */
export function claimAt(start, word, t = "1/2") {
  const canonical = canonicalForm(start);
  const leadsThere = (p) => permute(canonical, p).join() === primitive(start).join();
  const permutation = permutationName(PERMUTATIONS.find(leadsThere));
  return { canonical, proof: { kind: "rotation", permutation, path: [], start: start.map(String), word, t } };
}

/** Shapely sextuples with entries from `min` to `max`, the same in every run. */
export function* boxSamples(min, max) {
  let state = 20260926n;
  const next = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return min + ((state >> 24n) % (max - min + 1n));
  };
  for (;;) {
    const x = Array.from({ length: 6 }, next);
    if (isShapely(x)) yield x;
  }
}
