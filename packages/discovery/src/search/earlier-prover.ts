import { counted, quote } from "@mleb/core";
import type { StoreContents } from "../store/contents.ts";
import type { Row } from "../store/row.ts";

const withoutProver = ({ record }: Row): string =>
  JSON.stringify({
    ...record,
    id: null,
    block: null,
    orbit: { ...record.orbit, words: null, flattenWords: null },
  });

/** What to say when a config starts rows that the store already has from another prover. */
export function earlierProverNotice(
  contents: StoreContents,
  rows: readonly Row[],
  extend: boolean,
): string | null {
  const starting = new Set(rows.filter((row) => row.extent === 0).map(withoutProver));
  const earlier = [...contents.rows.values()].filter(
    (row) => row.extent > 0 && starting.has(withoutProver(row)),
  );
  if (earlier.length === 0) return null;
  const [{ name, record }] = earlier;
  const which =
    earlier.length === 1
      ? `The row ${name === null ? record.id : quote(name)}`
      : counted(earlier.length, "row");
  const [was, keeps, row] =
    earlier.length === 1 ? ["was", "keeps its", "a new row"] : ["were", "keep their", "new rows"];
  return `${which} ${was} made with another release's prover, and ${keeps} counts. ${extend ? "--extend" : "This run"} starts ${row} from the first sample.`;
}
