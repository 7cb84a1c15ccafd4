// `npm run bench` runs every benchmark; `npm run bench -- speed scale` runs those named.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Benchmark, Measurement } from "./measure.ts";

function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Measurement): boolean {
  return value >= atLeast && value <= atMost;
}

function describe(measurement: Measurement): string {
  const { name, value, detail, atLeast, atMost } = measurement;
  const target =
    atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined ? `at most ${atMost}` : null;
  const verdict = target === null ? "" : `  [${target}: ${meetsTarget(measurement) ? "met" : "MISSED"}]`;
  const figure = value >= 1000 ? Math.round(value) : Number(value.toPrecision(3));
  return `  ${name}: ${figure}${detail ? ` (${detail})` : ""}${verdict}`;
}

const known = readdirSync(new URL(".", import.meta.url)).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(", ")}`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
for (const name of chosen) {
  console.log(name);
  const benchmark: Benchmark = (await import(`./${name}.bench.ts`)).default;
  for (const measurement of await benchmark()) {
    console.log(describe(measurement));
    if (!meetsTarget(measurement)) process.exitCode = 1;
  }
}
