// The rules on vertex coordinates, from their definitions. They use no code of the product.
import { big, classOf, dot, ENDS, minus, type Point, squaredEdges } from "../shapes/plain.ts";

export type Cell = { points: Point[]; tag: number };

const CORNERS = "0 01 02 03, 01 1 12 13, 02 12 2 23, 03 13 23 3";
const TABLES = {
  bey: `${CORNERS}, 01 02 03 13, 01 02 12 13, 02 03 13 23, 02 12 13 23`,
  gmsh: `${CORNERS}, 01 02 03 13, 01 13 12 02, 02 03 13 23, 02 23 13 12`,
  petsc: `${CORNERS}, 02 03 01 23, 13 12 01 23, 23 01 02 12, 23 01 13 03`,
  "dolfinx-uniform":
    "0 03 02 01, 1 13 12 01, 2 23 12 02, 3 23 13 03, 01 23 12 02, 01 23 02 03, 01 23 03 13, 01 23 13 12",
};

const mean = (points: Point[]) =>
  [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
const squared = (a: Point, b: Point) => dot(minus(a, b), minus(a, b));
const pointAt = (cell: Point[], name: string) => mean([...name].map((vertex) => cell[Number(vertex)]));

export const byTable = (cell: Point[], table: string) =>
  table.split(", ").map((child) => child.split(" ").map((name) => pointAt(cell, name)));

/** Halves the edge from a to b, if the cell has it whole. */
const halved = (cell: Point[], a: Point, b: Point) =>
  cell.includes(a) && cell.includes(b)
    ? [a, b].map((end) => cell.with(cell.indexOf(end), mean([a, b])))
    : [cell];

/** Every order of the edges from longest to shortest. */
function edgeOrders(cell: Point[], rest = ENDS): number[][][] {
  if (rest.length === 0) return [[]];
  const length = ([a, b]: number[]) => squared(cell[a], cell[b]);
  return rest
    .filter((edge) => rest.every((other) => length(other) <= length(edge)))
    .flatMap((edge) =>
      edgeOrders(
        cell,
        rest.filter((other) => other !== edge),
      ).map((order) => [edge, ...order]),
    );
}

const BY_SHAPE = {
  "longest-edge": (cell: Point[]) => edgeOrders(cell).map(([[a, b]]) => halved(cell, cell[a], cell[b])),
  "8t-le": (cell: Point[]) =>
    edgeOrders(cell).map((order) =>
      order.reduce((parts, [a, b]) => parts.flatMap((part) => halved(part, cell[a], cell[b])), [cell]),
    ),
  "shortest-diagonal": (cell: Point[]) => {
    const length = ([a, b, c, d]: string) => squared(pointAt(cell, a + b), pointAt(cell, c + d));
    const diagonals = ["0123", "0213", "0312"];
    return diagonals
      .filter((diagonal) => diagonals.every((other) => length(diagonal) <= length(other)))
      .map(([a, b, c, d]) => {
        const ring = [a + c, c + b, b + d, d + a];
        const inner = ring.map((point, i) => `${a}${b} ${c}${d} ${point} ${ring[(i + 1) % 4]}`);
        return byTable(cell, [CORNERS, ...inner].join(", "));
      });
  },
};

/** One list of children for each way to break the ties. */
export function refinements(rule: string, { points, tag }: Cell): Cell[][] {
  if (rule === "newest-vertex") {
    const children = byTable(points, tag === 0 ? "0 2 3 01, 1 3 2 01" : "0 2 3 01, 1 2 3 01");
    return [children.map((child) => ({ points: child, tag: (tag + 1) % 3 }))];
  }
  const ways = rule in BY_SHAPE ? BY_SHAPE[rule](points) : [byTable(points, TABLES[rule] ?? rule)];
  return ways.map((children) => children.map((child) => ({ points: child, tag: 0 })));
}

/** Coordinates are small and dyadic, so doubles are exact; `big` throws if they are not. */
export const sextupleOf = (points: Point[]) => big(squaredEdges(points).map((entry) => entry * 2 ** 30));
export const classKey = (points: Point[]) => `${classOf(sextupleOf(points))}`;

/** The classes of each level, with every tie followed. */
export function classesByLevel(rule: string, root: Point[], depth: number) {
  const levels: Set<string>[] = [];
  for (let level: Cell[] = [{ points: root, tag: 0 }]; ; ) {
    levels.push(new Set(level.map(({ points }) => classKey(points))));
    if (levels.length > depth) return levels;
    const children = level.flatMap((cell) => refinements(rule, cell).flat());
    const labelled = new Map(children.map((cell) => [`${cell.tag} ${squaredEdges(cell.points)}`, cell]));
    const keyOf = (cell: Cell) => (rule in BY_SHAPE ? classKey(cell.points) : cell);
    level = [...new Map([...labelled.values()].map((cell) => [keyOf(cell), cell])).values()];
  }
}
