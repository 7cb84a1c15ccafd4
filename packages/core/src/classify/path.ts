// Paths of bisections, exactly. docs/classification.md has the argument that they serve.

import { UNITS, type Vector } from "../linear/subspace.ts";
import { EDGES, type Permutation, permute } from "../sextuple/permutation.ts";

/**
 * Twice the position of the edge that is cut, plus 0 or 1 for the end that moves to its midpoint.
 * The other three vertices keep their names, so a path needs no permutations on its way.
 */
export type Halving = number;

export interface HalvingTable {
  readonly moved: number;
  readonly kept: number;
  /** For the two other vertices: the position of the edge to `moved`, then of that to `kept`. */
  readonly sides: readonly number[];
}

function edgeBetween(u: number, v: number): number {
  return EDGES.findIndex((edge) => edge.includes(u) && edge.includes(v));
}

export const HALVINGS: readonly HalvingTable[] = EDGES.flatMap(([a, b]) =>
  [
    [a, b],
    [b, a],
  ].map(([moved, kept]) => ({
    moved,
    kept,
    sides: [0, 1, 2, 3]
      .filter((vertex) => vertex !== a && vertex !== b)
      .flatMap((vertex) => [edgeBetween(moved, vertex), edgeBetween(kept, vertex)]),
  })),
);

/** One letter for each halving: "a" to "l". */
export function spellPath(path: readonly Halving[]): string {
  return String.fromCharCode(...path.map((halving) => 97 + halving));
}

/** Four times the child, for a sextuple of forms. */
function halve(forms: readonly Vector[], halving: Halving): Vector[] {
  const cut = forms[halving >> 1];
  const { sides } = HALVINGS[halving];
  return forms.map((form, position) => {
    if (position === halving >> 1) return form;
    if (position !== sides[0] && position !== sides[2]) return form.map((entry) => 4n * entry);
    const other = forms[position === sides[0] ? sides[1] : sides[3]];
    return form.map((entry, i) => 2n * (entry + other[i]) - cut[i]);
  });
}

/** A path, and the lemma that its last shape lies in once it is relabelled. */
export interface Route {
  readonly path: readonly Halving[];
  readonly permutation: Permutation;
  readonly lemma: number;
}

/** The forms that are at least zero where the path cuts longest edges and ends within `walls`. */
export function conditionsOfRoute({ path, permutation }: Route, walls: readonly Vector[]): Vector[] {
  const conditions: Vector[] = [];
  let forms = UNITS;
  for (const halving of path) {
    const cut = forms[halving >> 1];
    for (const form of forms) if (form !== cut) conditions.push(cut.map((entry, i) => entry - form[i]));
    forms = halve(forms, halving);
  }
  const last = permute(forms, permutation);
  for (const wall of walls) {
    conditions.push(wall.map((_, i) => last.reduce((sum, form, j) => sum + wall[j] * form[i], 0n)));
  }
  return conditions;
}

/** A depth fits in a byte, and the conditions of a route are far within the range of doubles. */
export const MAX_PATH = 250;
