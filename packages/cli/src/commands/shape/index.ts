import type { Command } from "commander";

export function addShapeCommands(_program: Command): void {}
