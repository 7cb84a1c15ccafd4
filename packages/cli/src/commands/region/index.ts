import type { Command } from "commander";

export function addRegionCommands(_program: Command): void {}
