// The 24 ways to rename the vertices of a tetrahedron, as they act on its six edges.

/** The vertices (A = 0 … D = 3) of the edge at each position: AB, AC, BC, BD, AD, CD. */
export const EDGES: readonly (readonly [number, number])[] = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [0, 3],
  [2, 3],
];

/**
 * A permutation is its rank, 0 to 23, in lexicographic order. So 0 is the identity, 0 to 3 are the
 * Klein group that keeps edge 1 in place, and 4e to 4e + 3 bring position e to the front.
 */
export type Permutation = number;

export const IDENTITY: Permutation = 0;
export const KLEIN_GROUP: readonly Permutation[] = [0, 1, 2, 3];

/** The position of the edge with these two vertices. */
export function edgeBetween(u: number, v: number): number {
  return EDGES.findIndex(([a, b]) => (a === u && b === v) || (a === v && b === u));
}

function arrangements(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    arrangements(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

const RENAMINGS = arrangements([0, 1, 2, 3])
  .map((vertices) => {
    const positions = EDGES.map(([a, b]) => edgeBetween(vertices[a], vertices[b]));
    return { vertices, positions, name: positions.map((position) => position + 1).join("") };
  })
  .sort((a, b) => Number(a.name) - Number(b.name));

export const PERMUTATIONS: readonly Permutation[] = RENAMINGS.map((_, rank) => rank);

/** `POSITIONS[p][i]` is the position, from 0, of the entry that p puts at i. */
export const POSITIONS: readonly (readonly number[])[] = RENAMINGS.map(({ positions }) => positions);

/** `VERTICES[p][i]` is the vertex that p puts at i. */
export const VERTICES: readonly (readonly number[])[] = RENAMINGS.map(({ vertices }) => vertices);

const BY_NAME = new Map(RENAMINGS.map(({ name }, rank) => [name, rank]));

export function permute<T>(entries: readonly T[], p: Permutation): T[] {
  const from = POSITIONS[p];
  return [
    entries[from[0]],
    entries[from[1]],
    entries[from[2]],
    entries[from[3]],
    entries[from[4]],
    entries[from[5]],
  ];
}

/** "652341", or "6 5 2 3 4 1" with a space as the separator. */
export function permutationName(p: Permutation, separator = ""): string {
  return separator === "" ? RENAMINGS[p].name : [...RENAMINGS[p].name].join(separator);
}

/** Reads "652341", "6 5 2 3 4 1" or "(6, 5, 2, 3, 4, 1)"; undefined if that is none of the 24. */
export function permutationNamed(name: string): Permutation | undefined {
  return BY_NAME.get(name) ?? BY_NAME.get(name.replace(/[\s,()[\]]/g, ""));
}

const COMPOSITIONS = Uint8Array.from(
  PERMUTATIONS.flatMap((p) =>
    PERMUTATIONS.map((q) => BY_NAME.get(permute([...RENAMINGS[p].name], q).join("")) ?? 0),
  ),
);

/** The permutation that does `first` and then `second`. */
export function compose(first: Permutation, second: Permutation): Permutation {
  return COMPOSITIONS[24 * first + second];
}

const INVERSES = Uint8Array.from(PERMUTATIONS, (p) =>
  PERMUTATIONS.findIndex((q) => compose(p, q) === IDENTITY),
);

export function inverse(p: Permutation): Permutation {
  return INVERSES[p];
}

/** The least of the four permutations that bring `position` to the front. */
export function toFront(position: number): Permutation {
  return 4 * position;
}
