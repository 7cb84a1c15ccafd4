// A fixed table has one family, of all shapes. What it has to show is the graph of its generic classes.
import { canonicalForm, childName, type Rule, walk } from "@mleb/core";
import type { Figure, FigureEdge, FigureState } from "./figure.ts";

/** Shapely, and with no relation of small coefficients between its entries. */
const GENERIC = [2940000031n, 1950700093n, 2970049009n, 1903430027n, 1862401079n, 2291680741n];
const MAX_CLASSES = 100;

/** Null if there are too many. An arrow has the children that lead there, under some order of the vertices. */
export function classFigure(rule: Rule): Figure | null {
  const orbit = walk(rule, GENERIC, MAX_CLASSES);
  if (!orbit.closed) return null;
  const classes = Array.from({ length: orbit.size }, (_, i) => orbit.classAt(i).join());
  const classOf = (shape: number): number =>
    classes.indexOf(canonicalForm(orbit.shapeAt(shape).sextuple).join());
  const arrows = classes.map(() => new Map<number, Set<string>>());
  for (let shape = 0; shape < orbit.shapeCount; shape++) {
    const [cut, targets] = [orbit.firstCut[shape], arrows[classOf(shape)]];
    for (const child of rule.pieces[orbit.cutPiece[cut]].children.keys()) {
      const to = classOf(orbit.childShape[orbit.firstSlot[cut] + child]);
      targets.set(to, (targets.get(to) ?? new Set()).add(childName(child)));
    }
  }
  const states = classes.map(
    (id, i): FigureState => ({ number: i + 1, id, moves: [], like: null, fill: null, inCore: false }),
  );
  const edges = arrows.flatMap((targets, from) =>
    [...targets].map(
      ([to, children]): FigureEdge => ({
        from,
        to,
        label: [...children].sort().join(""),
        returns: to < from,
      }),
    ),
  );
  return { states, edges: [{ from: null, to: 0, label: "start", returns: false }, ...edges] };
}
