// The words and the guide that ship with mleb. `npm run words` makes words.json again.
import { digest } from "../../exact/digest.ts";
import { stepNamed, type Word } from "../word.ts";
import shipped from "../words.json" with { type: "json" };
import { SEARCH_REVISION } from "./best-first.ts";
import { COARSE_SIDE, FINE_SIDE, type Guide, readGrid } from "./guide.ts";
import { TrapFilter } from "./trap-filter.ts";

/** Changes whenever a search for a proof may end differently. Stored results are keyed by it. */
export const WORDS_VERSION: string = digest(`${SEARCH_REVISION} ${shipped.digest}`);

export interface Hints {
  readonly filters: readonly TrapFilter[];
  readonly guide: Guide;
}

/** From steps with spaces between them. */
export function readWord(text: string): Word {
  return text.split(" ").map(stepNamed) as Word;
}

let hints: Hints | undefined;

export function shippedHints(): Hints {
  hints ??= {
    filters: shipped.words.map((text) => new TrapFilter(readWord(text))),
    guide: { coarse: readGrid(shipped.coarse, COARSE_SIDE), fine: readGrid(shipped.fine, FINE_SIDE) },
  };
  return hints;
}
