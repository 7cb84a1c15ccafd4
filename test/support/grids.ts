// Meshes of a cube that tests and benchmarks make for themselves.
const ORDERS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];

/** Gmsh 2.2 text. Nodes and cells are numbered from 1, and `cells` holds places in `points`. */
export function gmshText(
  points: readonly (readonly number[])[],
  cells: readonly (readonly number[])[],
): string {
  const nodes = points.map((point, i) => `${i + 1} ${point.join(" ")}\n`).join("");
  const elements = cells
    .map((cell, i) => `${i + 1} 4 2 1 1 ${cell.map((node) => node + 1).join(" ")}\n`)
    .join("");
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${points.length}\n${nodes}$EndNodes\n$Elements\n${cells.length}\n${elements}$EndElements\n`;
}

/** n³ cubes of six path tetrahedra each. `place` gives a node's coordinates from its three indices. */
export function cubeMesh(n: number, place: (indices: number[]) => number[]): string {
  const strides = [1, n + 1, (n + 1) ** 2];
  const nodes = Array.from({ length: (n + 1) ** 3 }, (_, node) =>
    strides.map((stride) => Math.floor(node / stride) % (n + 1)),
  );
  const cells = nodes.flatMap((indices, node) =>
    indices.includes(n)
      ? []
      : ORDERS.map(([a, b, c]) =>
          [0, strides[a], strides[a] + strides[b], strides[a] + strides[b] + strides[c]].map(
            (step) => node + step,
          ),
        ),
  );
  return gmshText(nodes.map(place), cells);
}
