// Opens reports in one browser. Every test fails on a console message, an error, a dialog or a request.
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { launchChromium } from "../../../test/support/browser.ts";

let browser: Browser | undefined;
const pages: Page[] = [];
const faults: string[] = [];

afterEach(async () => {
  for (const page of pages.splice(0)) await page.close();
  expect(faults.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

export async function settled(page: Page) {
  await page.locator("[aria-busy]").first().waitFor({ state: "detached" });
}

export async function open(file: string, hash = "", options: BrowserContextOptions = {}) {
  browser ??= await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  pages.push(page);
  page.setDefaultTimeout(150_000);
  const url = pathToFileURL(file).href;
  page.on("console", (message) => faults.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`error: ${error.message}`));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  page.context().on("request", (request) => {
    const isOwn = request.url().split("#")[0] === url || /^(blob|data):/.test(request.url());
    if (!isOwn) faults.push(`request: ${request.url()}`);
  });
  await page.goto(`${url}${hash}`);
  await settled(page);
  return page;
}

/** Waits until the family's view is complete. */
export async function viewOf(page: Page, id: string) {
  await page.locator("article h1", { hasText: id }).waitFor();
  await settled(page);
  return page.locator("article");
}
