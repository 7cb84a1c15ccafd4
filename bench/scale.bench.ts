import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Benchmark,
  type Measurement,
  mleb,
  scratch,
  search,
  withPeakMemory,
  writeConfig,
} from "./measure.ts";

const SAMPLES = 1_000_000;
/** The garbage collector takes a few million samples to settle on a size for the heap. */
const SETTLED_SAMPLES = 3_000_000;
const BATCHES = 100_000;
const BLOCK = 5000;

const boxConfig = (min: string, samples: number): string =>
  writeConfig({ samples, regions: [{ box: { min, max: 1 } }] });

function tenTimesTheSamples(): Measurement[] {
  const [few, many] = [SETTLED_SAMPLES, 10 * SETTLED_SAMPLES].map((samples) =>
    withPeakMemory(["search", boxConfig("0", samples), "--out", scratch()]),
  );
  const both = (key: "seconds" | "megabytes", unit: string): string =>
    `${many[key].toFixed(1)} against ${few[key].toFixed(1)} ${unit}`;
  return [
    {
      name: "time of ten times the samples",
      value: many.seconds / few.seconds,
      detail: both("seconds", "s"),
      atMost: 11,
    },
    {
      name: "peak memory of ten times the samples",
      value: many.megabytes / few.megabytes,
      detail: both("megabytes", "MB"),
      atMost: 1.2,
    },
  ];
}

/** Computing that many batches would take hours, so the lines of a real search are repeated at later indices. */
function reopening(): Measurement {
  const { out } = search(boxConfig("0", SAMPLES));
  const journal = join(out, "journal.jsonl");
  const lines = readFileSync(journal, "utf8")
    .split("\n")
    .filter((line) => line.includes('"type":"batch"'));
  for (let index = lines.length; index < BATCHES; index++) {
    const { undecided: _, ...batch } = JSON.parse(lines[index % lines.length]);
    const start = index * BLOCK;
    const families = batch.families.map(([id, count, min, max, first]: number[]) => [
      id,
      count,
      min,
      max,
      first - batch.start + start,
      "",
    ]);
    appendFileSync(journal, `${JSON.stringify({ ...batch, start, end: start + BLOCK, families })}\n`);
  }
  const { seconds, stdout } = mleb(["search", boxConfig("0", BATCHES * BLOCK), "--out", out, "--json"]);
  if (JSON.parse(stdout).regions[0].samples !== BATCHES * BLOCK) throw new Error("the store lost batches");
  return {
    name: "seconds to reopen 100,000 batches and write the atlas and report",
    value: seconds,
    atMost: 10,
  };
}

function deepOrbit(name: string, sextuple: string): Measurement {
  const { megabytes, seconds, stdout } = withPeakMemory([
    "analyze",
    sextuple,
    "--max-classes",
    "1e6",
    "--prove",
    "0",
    "--json",
  ]);
  if (JSON.parse(stdout).classesAtLeast <= 1e6)
    throw new Error(`the orbit of ${sextuple} was not followed that far`);
  return {
    name: `MB for 1,000,000 classes, ${name}`,
    value: megabytes,
    detail: `${seconds.toFixed(1)} s`,
    atMost: 1000,
  };
}

const benchmark: Benchmark = async () => [
  ...tenTimesTheSamples(),
  reopening(),
  deepOrbit("small entries", "10,16,12,16,8,6"),
  deepOrbit(
    "entries of 40 digits",
    [10, 16, 12, 15, 8, 6].map((entry, i) => BigInt(entry) * 10n ** 38n + BigInt(i * i)).join(),
  ),
];

export default benchmark;
