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
