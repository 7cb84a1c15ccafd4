// What every benchmark shares. A benchmark is a file *.bench.ts whose default export is a `Benchmark`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Summary } from "@mleb/discovery";

export interface Measurement {
  readonly name: string;
  readonly value: number;
  /** The raw figures behind the value. */
  readonly detail?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export type Benchmark = () => Promise<Measurement[]>;

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

const SCRATCH = mkdtempSync(join(tmpdir(), "mleb-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** An empty folder that goes when the process ends. */
export function scratch(): string {
  return mkdtempSync(join(SCRATCH, "run-"));
}

export function writeConfig(config: object): string {
  const file = join(scratch(), "config.yaml");
  writeFileSync(file, JSON.stringify(config));
  return file;
}

export interface Run {
  readonly stdout: string;
  readonly stderr: string;
  /** Of the whole process, start-up included. */
  readonly seconds: number;
}

export function run(command: string, args: readonly string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return { stdout, stderr, seconds: (performance.now() - start) / 1000 };
}

export function mleb(args: readonly string[]): Run {
  return run(process.execPath, [CLI, ...args]);
}

/** Runs a whole `mleb search` into a new store. */
export function search(
  config: string,
  args: readonly string[] = [],
): Run & { out: string; summary: Summary } {
  const out = scratch();
  const result = mleb(["search", config, "--out", out, ...args]);
  return { ...result, out, summary: JSON.parse(readFileSync(join(out, "summary.json"), "utf8")) };
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function withPeakMemory(args: readonly string[]): Run & { megabytes: number } {
  const result = run(process.execPath, ["--import", REPORT_PEAK, CLI, ...args]);
  return { ...result, megabytes: Number(/peak (\d+)/.exec(result.stderr)?.[1]) / 1024 };
}

/** The median ratio of two rates. */
export function compareRates(
  name: string,
  atLeast: number,
  rounds: readonly (readonly number[])[],
): Measurement {
  const rate = (side: number): number => Math.round(median(rounds.map((round) => round[side])));
  return {
    name,
    value: median(rounds.map(([a, b]) => a / b)),
    detail: `${rate(0)} against ${rate(1)} samples/s`,
    atLeast,
  };
}

const BASELINE_SAMPLES = 100_000;
let baseline: string | undefined;

/** The samples a second of bench/baseline.c, on the box from `low` to 1. */
export function baselineRate(low: number): number {
  if (baseline === undefined) {
    baseline = join(scratch(), "baseline");
    run("cc", ["-O3", "-o", baseline, join(ROOT, "bench/baseline.c")]);
  }
  return BASELINE_SAMPLES / run(baseline, [`${BASELINE_SAMPLES}`, `${low}`, "1000"]).seconds;
}
