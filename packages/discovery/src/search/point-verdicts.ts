import { join } from "node:path";
import { counted } from "@mleb/core";
import type { Atlas } from "../atlas/atlas.ts";
import type { Point, PointList } from "../config/points.ts";
import { formatCsv } from "../files/format-csv.ts";
import { writeAtomically } from "../files/write-atomically.ts";
import type { RegionPlan } from "./plan.ts";

const MAX_NOTICES = 20;
const SEXTUPLE_COLUMNS = ["x1", "x2", "x3", "x4", "x5", "x6"];
const RESULT_COLUMNS = ["kind", "verdict", "classes", "family", "relation", "note"];

/** What a user should hear about a list before it is searched: rows that are not shapely, and near ties. */
export function noticesOf({ file, points }: PointList): string[] {
  const noted = points.filter((point) => point.note !== null);
  const notices = noted.slice(0, MAX_NOTICES).map(({ line, note }) => `${file}:${line}: ${note}`);
  if (noted.length > MAX_NOTICES)
    notices.push(`${file}: ${counted(noted.length - MAX_NOTICES, "more note")}, in the table of verdicts`);
  return notices;
}

function tableOf({ labelNames, points }: PointList, verdicts: readonly string[], atlas: Atlas): string {
  const relations = new Map(atlas.families.map((family) => [family.id, family.reference.relation]));
  let index = 0;
  const results = ({ kind, searched, note }: Point): (string | null)[] => {
    if (!searched) return [kind, null, null, null, null, note ?? 'Left out by "where".'];
    const [outcome, classes] = verdicts[index++].split(" ");
    return classes === undefined
      ? [kind, outcome, null, null, null, note]
      : [kind, "finite", classes, outcome, relations.get(outcome) ?? null, note];
  };
  const own = new Set(["line", ...SEXTUPLE_COLUMNS, ...RESULT_COLUMNS]);
  const labels = labelNames.map((name) => (own.has(name.toLowerCase()) ? `input ${name}` : name));
  const lines = points.map((point) =>
    formatCsv([[point.line, ...point.labels, ...point.sextuple.split(","), ...results(point)]]),
  );
  return formatCsv([["line", ...labels, ...SEXTUPLE_COLUMNS, ...RESULT_COLUMNS]]) + lines.join("");
}

/** Writes a table of verdicts for each list of points, and returns the paths. */
export function writePointVerdicts(dir: string, plans: readonly RegionPlan[], atlas: Atlas): string[] {
  const lists = plans.flatMap(({ region: { points }, row }) => (points ? { points, row } : []));
  return lists.map(({ points, row }, i) => {
    // Lists with the same points share a row, but not their labels.
    const earlier = lists.slice(0, i).filter((list) => list.row === row).length;
    const path = join(dir, `points-${row.record.id}${earlier === 0 ? "" : `-${earlier + 1}`}.csv`);
    writeAtomically(path, tableOf(points, row.verdicts, atlas));
    return path;
  });
}
