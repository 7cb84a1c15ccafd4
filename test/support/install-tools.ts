// Runs once before the tests: installs missing programs where it can, and otherwise says what is skipped.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findTool, TOOL_PACKAGES, type Tool } from "./tools.ts";

function missingPackages() {
  return (Object.keys(TOOL_PACKAGES) as Tool[])
    .filter((tool) => !findTool(tool))
    .map((tool) => TOOL_PACKAGES[tool]);
}

function aptGet(...args: string[]) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=300", ...args], {
    env,
    stdio: ["ignore", "ignore", 2],
  });
}

export default function setup() {
  if (missingPackages().length > 0 && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    console.error(`Installing for the tests: ${missingPackages().join(", ")}`);
    aptGet("update");
    aptGet("install", "--yes", "--no-install-recommends", ...missingPackages());
  }
  const missing = missingPackages().join(" ");
  if (missing === "") return undefined;
  const advice = `On Debian: sudo apt-get install ${missing}`;
  if (process.env.CI)
    throw new Error(`Under CI every test must run, but these are missing: ${missing}. ${advice}`);
  const warn = () => console.error(`\n*** SKIPPING THE TESTS THAT NEED: ${missing}. ${advice} ***\n`);
  warn();
  return warn;
}
