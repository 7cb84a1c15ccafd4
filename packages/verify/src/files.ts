import { existsSync, readFileSync, statSync } from "node:fs";

/** A file that is missing or is not JSON: there is no claim to check. */
export class UnreadableFile extends Error {
  override readonly name: string = "UnreadableFile";
}

/** UTF-8 or UTF-16, with or without a byte order mark. JSON starts in ASCII, so UTF-16 shows a zero. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || (first !== 0 && second === 0)) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export function readText(path: string, maxMegabytes: number): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a plain file");
    if (stats.size > maxMegabytes * 1e6) throw new Error(`it passes the limit of ${maxMegabytes} MB`);
    const bytes = readFileSync(path);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(`cannot read ${path}: ${code === "ENOENT" ? "it does not exist" : message}`);
  }
}

function notJson(place: string, error: unknown): UnreadableFile {
  return new UnreadableFile(`${place} is not JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw notJson(path, error);
  }
}

/** Each record with its line number. A last line that a crash has torn is left out, as the store leaves it. */
export function* readJsonLines(path: string, maxMegabytes: number): Generator<[number, unknown]> {
  const lines = readText(path, maxMegabytes).split("\n").slice(0, -1);
  const last = lines.findLastIndex((line) => line.trim() !== "");
  for (const [i, line] of lines.entries()) {
    try {
      if (line.trim() !== "") yield [i + 1, JSON.parse(line)];
    } catch (error) {
      if (i < last) throw notJson(`line ${i + 1} of ${path}`, error);
    }
  }
}
