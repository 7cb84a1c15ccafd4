import { canonicalForm, compareVectors, findFamily } from "@mleb/core";
import { checkProof, Prover, WORDS_VERSION, wordKey } from "@mleb/core/proof";
import { loadConfig } from "@mleb/discovery";
import { expect, test } from "vitest";
import { mlebJson, scratch } from "../../../test/support/cli.ts";
import { atlasOf, atlasText, writeConfig } from "../../../test/support/files.ts";
import { createSampler } from "../src/sampling/sampler.ts";

const BOX = "regions:\n  - box: { min: 0, max: 1 }\n";

function searched(config, ...runs) {
  const out = scratch();
  for (const args of runs) mlebJson(["search", config, "--out", out, ...args]);
  return out;
}

function samplesOf(config) {
  const { regions, samples, seed } = loadConfig(config);
  const sampler = createSampler(regions[0].definition, seed);
  return Array.from({ length: samples }, (_, i) => canonicalForm(sampler(i)));
}

test("a search counts the samples proved infinite, and keeps one valid example per word", () => {
  const config = writeConfig(`samples: 150\norbit: { prove: 2000 }\n${BOX}`);
  const out = searched(config, []);
  const { regions, proofs } = atlasOf(out);
  const prover = new Prover(2000);
  const expected = samplesOf(config).flatMap((x) => prover.prove(x) ?? []);
  expect(expected.length).toBeGreaterThan(0);
  expect(regions).toMatchObject([
    { infinite: expected.length, orbit: { prove: 2000, words: WORDS_VERSION } },
  ]);
  expect(proofs.map(({ proof }) => wordKey(proof))).toEqual([...new Set(expected.map(wordKey))].sort());
  for (const { canonical, proof } of proofs) expect(checkProof(canonical.map(BigInt), proof)).toBeNull();
  expect(atlasText(searched(config, ["--samples", "60"], []))).toBe(atlasText(out));
});

test("the undecided samples with the smallest entries are kept", () => {
  const config = writeConfig(`samples: 6000\norbit: { maxClasses: 100 }\n${BOX}`);
  const undecided = samplesOf(config).filter((x) => findFamily(x, 100) === null);
  const [region] = atlasOf(searched(config, [])).regions;
  expect(region).toMatchObject({ undecided: undecided.length, infinite: 0 });
  expect(region.undecidedExamples.map(String)).toEqual(
    undecided.sort(compareVectors).slice(0, 100).map(String),
  );
});
