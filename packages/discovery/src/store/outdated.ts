// Results of an older version stand until a search computes them again. They are kept apart, as a least or a
// greatest value cannot be taken back, and are added in only for the atlas.
import type { StoreContents, StoredFamily } from "./contents.ts";
import type { Row } from "./row.ts";

export interface Findings {
  readonly rows: readonly Row[];
  /** Those that have a witness, by rising id. */
  readonly families: ReadonlyMap<string, StoredFamily>;
}

/** A family whose every witness is wrong is left out, and its samples count as undecided. */
export function findingsOf(contents: StoreContents): Findings {
  const families = new Map(
    contents.foundIds().map((id): [string, StoredFamily] => {
      const family = contents.family(id);
      const neighbours = [...family.neighbours].filter((other) => contents.family(other).witness !== null);
      return [id, { ...family, neighbours: new Set(neighbours) }];
    }),
  );
  const rows = [...contents.rows.values()];
  const blocks = rows.flatMap((row) => [...row.outdated.values()]);
  const walls = contents.outdatedWalls();
  for (const record of [...blocks, ...walls]) {
    for (const [id, , min, max] of record.families) {
      const family = families.get(id);
      if (family === undefined) continue;
      family.minClasses = Math.min(family.minClasses, min);
      family.maxClasses = Math.max(family.maxClasses, max);
    }
  }
  for (const { family, neighbours } of walls) {
    for (const neighbour of neighbours.filter((id) => families.has(id) && families.has(family))) {
      families.get(family)?.neighbours.add(neighbour);
      families.get(neighbour)?.neighbours.add(family);
    }
  }
  return { rows: rows.map((row) => row.withOutdated((id) => families.has(id))), families };
}

/** What a user should hear of a store that is used without being corrected; null if there is nothing. */
export function outdatedNotice(contents: StoreContents): string | null {
  const rows = [...contents.rows.values()].filter((row) => row.outdated.size > 0);
  const parts = rows.slice(0, 3).map((row) => `the row ${row.record.id}${row.name ? ` (${row.name})` : ""}`);
  if (rows.length > 3) parts.push(`${rows.length - 3} more`);
  if (contents.outdatedWalls().length > 0) parts.push("the walls of multiform families");
  if (parts.length === 0) return null;
  return `Warning: release 1.0.0 could misjudge a shape with entries of 16 digits or more, and it computed ${parts.join(", ")}. Run those searches again on this store: they compute only what it could have got wrong.`;
}
