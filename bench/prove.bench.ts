// How many open samples get a proof, and how fast, in a whole search on one thread.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Atlas } from "@mleb/discovery";
import { type Measurement, search, writeConfig } from "./measure.ts";

const SAMPLES = 10_000;

function measure(prove: number): { share: number; detail: string; seconds: number } {
  const regions = [{ box: { min: 0, max: 1 } }];
  const config = writeConfig({ name: "prove", seed: 1, samples: SAMPLES, orbit: { prove }, regions });
  const { out, seconds } = search(config, ["--threads", "1"]);
  const atlas: Atlas = JSON.parse(readFileSync(join(out, "atlas.json"), "utf8"));
  const { infinite, undecided } = atlas.regions[0];
  const open = infinite + undecided;
  return { share: (100 * infinite) / open, detail: `${infinite} of ${open}`, seconds };
}

export default async function benchmark(): Promise<Measurement[]> {
  const [full, quick] = [measure(20_000), measure(1000)];
  return [
    {
      name: "% of open samples proved infinite, prove: 20000",
      value: full.share,
      detail: full.detail,
      atLeast: 90,
    },
    {
      name: "samples a second on one thread, prove: 20000",
      value: SAMPLES / full.seconds,
      detail: `${SAMPLES} in ${full.seconds.toFixed(1)} s`,
      atLeast: 50,
    },
    { name: "% of open samples proved infinite, prove: 1000", value: quick.share, detail: quick.detail },
  ];
}
