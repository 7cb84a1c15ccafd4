import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";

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
    throw unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): UnreadableFile {
  const { code, message } = error as NodeJS.ErrnoException;
  return new UnreadableFile(`cannot read ${path}: ${code === "ENOENT" ? "it does not exist" : message}`);
}

const CHUNK_BYTES = 2 ** 16;
const MAX_LINE_MEGABYTES = 20;

/** A file's text, a piece at a time. */
export function* streamText(path: string): Generator<string> {
  let file: number | undefined;
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a plain file");
    file = openSync(path, "r");
    const chunk = new Uint8Array(CHUNK_BYTES);
    let length = readSync(file, chunk);
    const decoder = new TextDecoder(encodingOf(chunk));
    for (; length > 0; length = readSync(file, chunk))
      yield decoder.decode(chunk.subarray(0, length), { stream: true });
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** The lines of a file of any size, with any line ends. */
export function* streamLines(path: string): Generator<string> {
  let rest = "";
  for (const text of streamText(path)) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const line of lines) yield line.trimEnd();
    if (rest.length > MAX_LINE_MEGABYTES * 1e6)
      throw unreadable(path, new Error(`a line passes the limit of ${MAX_LINE_MEGABYTES} MB`));
  }
  if (rest !== "") yield rest.trimEnd();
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
