import type { Automaton } from "../automaton/automaton.ts";
import { compareVectors, dot, primitive } from "../exact/integers.ts";
import { type Permutation, permute } from "../sextuple/permutation.ts";
import { conditionsOf } from "./conditions.ts";
import { Cone } from "./cone.ts";
import { equalitiesOf } from "./equalities.ts";
import { echelon, reduceModulo, spanningColumns, type Vector } from "./subspace.ts";

/**
 * x follows the automaton exactly when each equality times x is zero and each facet times x is positive.
 * Every row is six coprime integers. Facets and rays are in falling lexicographic order.
 */
export interface Region {
  /** In reduced row echelon form. Empty unless the family is multiform. */
  readonly equalities: readonly Vector[];
  /** None is redundant. Each is zero in the columns where the equalities lead. */
  readonly facets: readonly Vector[];
  /** The extreme rays of the closure, which holds no line. */
  readonly rays: readonly Vector[];
  /** No member has more classes, and almost all have this many. */
  readonly genericClasses: number;
}

function sorted(rows: Vector[]): Vector[] {
  return rows.sort((a, b) => compareVectors(b, a));
}

/**
 * The region of a family, in the labelling that its automaton is written for. Null if it is unknown,
 * because more than `maxClasses` matrices differ; null too for an automaton that nothing follows.
 */
export function regionOf(automaton: Automaton, maxClasses: number): Region | null {
  const equalities = equalitiesOf(automaton);
  if (equalities.length === 6) return null;
  const columns = spanningColumns(equalities);
  const conditions = conditionsOf(automaton, columns, maxClasses);
  if (conditions === null) return null;

  // Only a regular tetrahedron ties every edge, and its children do not, so the cone holds no line.
  const basis = columns.filter((column) => column.some((entry) => entry !== 0n)).map(primitive);
  const cone = new Cone(basis, conditions.forms);
  const rays = cone.rays();
  const centre = columns.map((_, i) => rays.reduce((sum, ray) => sum + ray[i], 0n));
  if (conditions.forms.some((form) => dot(form, centre) === 0n)) return null;
  return {
    equalities,
    facets: sorted(cone.facets()),
    rays: sorted(rays),
    genericClasses: conditions.classes,
  };
}

/** The region that holds `permute(x, p)` for each x of this one. */
export function relabelRegion(region: Region, p: Permutation): Region {
  const equalities = echelon(region.equalities.map((row) => permute(row, p)));
  return {
    equalities,
    facets: sorted(region.facets.map((row) => reduceModulo(permute(row, p), equalities))),
    rays: sorted(region.rays.map((row) => permute(row, p))),
    genericClasses: region.genericClasses,
  };
}
