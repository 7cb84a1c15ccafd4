// Debian's Chromium, kept from its background traffic. The report's tests and its benchmark share it.
import { type Browser, chromium } from "playwright-core";
import { findTool } from "./tools.ts";

export function launchChromium(): Promise<Browser> {
  const executablePath = findTool("chromium");
  if (executablePath === null) throw new Error("chromium is not on the PATH");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
