import type { Command } from "commander";
import { addRegion } from "./region.ts";
import { addVerify } from "./verify.ts";

export function addRegionCommands(program: Command): void {
  addRegion(program);
  addVerify(program);
}
