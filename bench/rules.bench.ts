// Whole searches under the eight-child rules, on one thread.
import { type Benchmark, median, search, writeConfig } from "./measure.ts";

const ROUNDS = 3;
const SAMPLES = 50_000;

function rateOf(rule: string, min: string, families: boolean): number {
  const config = writeConfig({
    rule,
    samples: SAMPLES,
    orbit: { maxClasses: 100_000, families },
    regions: [{ box: { min, max: 1 } }],
  });
  return median(Array.from({ length: ROUNDS }, () => SAMPLES / search(config, ["--threads", "1"]).seconds));
}

const benchmark: Benchmark = async () => [
  { name: "8t-le samples/s with families, [1/2, 1]^6", value: rateOf("8t-le", "1/2", true), atLeast: 2000 },
  { name: "8t-le samples/s without families, [0, 1]^6", value: rateOf("8t-le", "0", false) },
  {
    name: "shortest-diagonal samples/s with families, [1/2, 1]^6",
    value: rateOf("shortest-diagonal", "1/2", true),
  },
];

export default benchmark;
