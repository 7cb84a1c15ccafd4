// The words and the guide that ship with mleb. `npm run words` makes words.json again.
import { digest } from "../../exact/digest.ts";
import { stepNamed, type Word } from "../word.ts";
import shipped from "../words.json" with { type: "json" };
import { type Hints, SEARCH_REVISION } from "./best-first.ts";
import { readGuide } from "./guide.ts";
import { Traps } from "./traps.ts";

/** Changes whenever a search for a proof may end differently. Stored results are keyed by it. */
export const WORDS_VERSION: string = digest(`${SEARCH_REVISION} ${shipped.digest}`);

/** From steps with spaces between them. */
export function readWord(text: string): Word {
  return text.split(" ").map(stepNamed) as Word;
}

let hints: Hints | undefined;

export function shippedHints(): Hints {
  hints ??= { traps: new Traps(shipped.words.map(readWord), shipped.boxes), guide: readGuide(shipped.guide) };
  return hints;
}
