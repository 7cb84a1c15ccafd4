import { realpath } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { DEFAULT_STORE, InputError, quote, Reference } from "@mleb/core";
import type { AtlasFormat, FamilyFormat } from "@mleb/report";
import type { Command } from "commander";
import { addCommand, type JsonOptions } from "../../arguments.ts";
import { printJson, tell } from "../../output.ts";
import { checkTarget, save } from "../shape/save.ts";

interface ExportOptions extends JsonOptions {
  format: string;
  family?: string;
  out?: string;
}

const ATLAS_FORMATS: readonly AtlasFormat[] = ["gexf", "graphml", "dot", "csv", "points"];
const FAMILY_FORMATS: readonly FamilyFormat[] = ["svg", "tikz", "dot", "yaml"];
const FORMATS = `the atlas as ${ATLAS_FORMATS.join(", ")}; with --family, one automaton as ${FAMILY_FORMATS.join(", ")}`;
const STORE_FILES = ["journal.jsonl", "atlas.json", "summary.json"];

function formatAmong<Format extends string>(formats: readonly Format[], typed: string): Format {
  const format = formats.find((known) => known === typed.toLowerCase());
  if (format !== undefined) return format;
  throw new InputError(`--format ${quote(typed)} does not apply here; export writes ${FORMATS}`);
}

async function checkOutsideStore(out: string): Promise<void> {
  const target = await realpath(out).catch(() => out);
  const inStore = await realpath(join(dirname(target), STORE_FILES[0])).catch(() => null);
  if (inStore !== null && STORE_FILES.includes(basename(target))) {
    throw new InputError(`${quote(out)} belongs to a store, and an export would destroy it`);
  }
}

async function exportText(dir: string, { format, family }: ExportOptions): Promise<string> {
  const [discovery, report] = await Promise.all([import("@mleb/discovery"), import("@mleb/report")]);
  if (family === undefined) {
    const chosen = formatAmong(ATLAS_FORMATS, format);
    return report.exportAtlas(discovery.readAtlas(dir, tell), chosen);
  }
  const chosen = formatAmong(FAMILY_FORMATS, format);
  const { reference } = discovery.readAtlas(dir);
  return report.exportFamily(
    discovery.readFamily(dir, family).family,
    new Reference(reference.name, reference),
    chosen,
  );
}

async function exportFile(dir: string, options: ExportOptions): Promise<void> {
  const { out, json, format } = options;
  if (out !== undefined) await Promise.all([checkTarget(out), checkOutsideStore(out)]);
  const text = await exportText(dir, options);
  if (out !== undefined) await save(out, [text]);
  if (json)
    printJson({ format: format.toLowerCase(), file: out ?? null, text: out === undefined ? text : null });
  else if (out === undefined) process.stdout.write(text);
  else tell([`Wrote ${out}`]);
}

export function addExportCommand(program: Command): void {
  addCommand(program, "export", "write a store's atlas, or one automaton, for other programs", [
    "mleb export mleb-out --format gexf --out atlas.gexf",
    "mleb export mleb-out --format points --out undecided.csv",
    "mleb export mleb-out --family f-28b3626feb4bf9e3 --format tikz --out r1-plus.tex",
  ])
    .argument("[DIR]", "the store", DEFAULT_STORE)
    .requiredOption("--format <FORMAT>", FORMATS)
    .option("--family <ID>", "export this family's automaton")
    .option("--out <FILE>", "write to this file (default: standard output)")
    .action(exportFile);
}
