import { InputError, RunError } from "@mleb/core";
import type { Verification } from "@mleb/verify";
import type { Command } from "commander";
import { addCommand, type JsonOptions } from "../../arguments.ts";
import { print, printJson } from "../../output.ts";

async function check(path: string): Promise<Verification> {
  const { UnreadableFile, verify } = await import("@mleb/verify");
  try {
    return verify(path);
  } catch (error) {
    throw error instanceof UnreadableFile ? new InputError(error.message) : error;
  }
}

function section(heading: string, sentences: readonly string[]): string[] {
  return sentences.length === 0 ? [] : [heading, ...sentences.map((sentence) => `  ${sentence}`)];
}

async function run(path: string, flags: JsonOptions): Promise<void> {
  const result = await check(path);
  if (flags.json) printJson(result);
  if (!result.valid) throw new RunError(`${path} is not valid: ${result.failure}`);
  if (!flags.json)
    print([...section(`${path} is valid.`, result.proved), ...section("Not shown:", result.notShown)]);
}

export function addVerify(program: Command): void {
  addCommand(
    program,
    "verify <DIR-or-FILE>",
    "check a certificate or a whole store, trusting no stored figure",
    ["mleb region 15,13,12,11,10,14 --certificate r1.json && mleb verify r1.json", "mleb verify mleb-out"],
  ).action(run);
}
