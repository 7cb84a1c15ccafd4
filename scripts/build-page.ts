// Bundles the report's script, its Web Worker and its style into a module that `writeReport` inlines.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { Rolldown } from "tsdown";

const PAGE = "packages/report/src/page";
const FONT_NOTICE = "/*! Source Sans 3 and Source Serif 4: Copyright Adobe, SIL Open Font License 1.1 */\n";

async function bundle(input: string): Promise<string> {
  const { output } = await Rolldown.build({
    input,
    platform: "browser",
    write: false,
    // Viz.js asks where it was loaded from, and needs no answer.
    transform: { define: { "import.meta.url": '""' } },
    output: { format: "iife", minify: true, comments: { legal: true, annotation: false, jsdoc: false } },
  });
  return output[0].code;
}

/** The style sheets in the order of their names, with the fonts inside. */
function styleSheet(): string {
  const { resolve } = createRequire(import.meta.url);
  const sheets = readdirSync(`${PAGE}/style`)
    .sort()
    .map((name) => readFileSync(`${PAGE}/style/${name}`, "utf8"));
  const inline = (_: string, font: string): string =>
    `url("data:font/woff2;base64,${readFileSync(resolve(font), "base64")}")`;
  // A browser hashes the text with its line ends normalised, whatever the checkout has.
  return (
    FONT_NOTICE +
    sheets
      .join("")
      .replace(/\s+/g, " ")
      .replace(/url\("([^"]+\.woff2)"\)/g, inline)
  );
}

export async function buildPage(): Promise<void> {
  const [page, worker] = await Promise.all([bundle(`${PAGE}/main.ts`), bundle(`${PAGE}/worker/main.ts`)]);
  if (/<\/script|<!--|[\0\r]/i.test(page))
    throw new Error("the page's script cannot stand inside a script element");
  const texts = {
    PAGE_SCRIPT: page,
    WORKER_GZIP: gzipSync(worker).toString("base64"),
    PAGE_STYLE: styleSheet(),
  };
  const lines = Object.entries(texts).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
  writeFileSync("packages/report/src/page.generated.ts", lines.join(""));
}
