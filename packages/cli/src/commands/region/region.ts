import {
  formatRegion,
  REGION_FORMATS,
  type RegionFormat,
  region,
  regionCertificate,
} from "@mleb/core/region";
import { type Command, Option } from "commander";
import { addCommand, readTetrahedron, storeOption } from "../../arguments.ts";
import { print, printJson, tell } from "../../output.ts";
import { addShapeOptions, type ShapeFlags, shapeOptionsOf } from "../shape/options.ts";
import { checkTarget, save } from "../shape/save.ts";

interface RegionFlags extends ShapeFlags {
  format: RegionFormat;
  certificate?: string;
  out: string;
}

/** Indented JSON with each row of numbers on one line, as a reader of a cone wants it. */
function withRowsOnOneLine(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(/\[[\s\d",-]+\]/g, (row) =>
    row.replace(/\s+/g, "").replaceAll(",", ", "),
  );
}

async function run(words: string[], flags: RegionFlags): Promise<void> {
  readTetrahedron(words, flags);
  const [input, options] = [words.join(" "), shapeOptionsOf(flags)];
  if (flags.certificate !== undefined) await checkTarget(flags.certificate);
  const result = region(input, options);
  if (flags.json) printJson(result);
  else print(formatRegion(result, flags.format));
  if (flags.certificate === undefined) return;
  await save(flags.certificate, [`${withRowsOnOneLine(regionCertificate(input, options))}\n`]);
  tell(`Wrote the certificate to ${flags.certificate}. Check it with mleb verify.`);
}

export function addRegion(program: Command): void {
  const command = addCommand(
    program,
    "region <sextuple-or-id...>",
    "the exact cone of tetrahedra that share a family",
    [
      "mleb region 15,13,12,11,10,14",
      "mleb region 80,41,40,32,31,30 --format latex --certificate liu-joe.json",
      "mleb region f-a5d580413f77c2c5 --store mleb-out --format ine | lrs",
    ],
  );
  addShapeOptions(command)
    .addOption(
      new Option("--format <FORMAT>", "to read, for a paper, or for lrs and cdd")
        .choices(REGION_FORMATS)
        .default("text")
        .conflicts("json"),
    )
    .option("--certificate <FILE>", "also write a certificate, for mleb verify")
    .addOption(storeOption())
    .action(run);
}
