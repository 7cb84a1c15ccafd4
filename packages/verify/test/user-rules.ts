// Rules as users might write them, each with something that no built-in rule has.
const THIRDS = ["0 001 2 3", "001 011 2 3", "011 1 2 3"];

export const USER_RULES = {
  /** Symmetric, with a denominator of 3. Nothing closes under it but by luck. */
  thirds: {
    symmetric: true,
    pieces: [{ where: ["x1 >= x2", "x1 >= x3", "x1 >= x4", "x1 >= x5", "x1 >= x6"], children: THIRDS }],
  },
  /** A fixed table that is symmetric without saying so. */
  centroid: { children: ["0123 1 2 3", "0 0123 2 3", "0 1 0123 3", "0 1 2 0123"] },
  /** One split at the centroid, and then symmetric red refinement: tags, and the point 0123. */
  centroidThenRed: {
    symmetric: true,
    pieces: [
      { tag: 0, children: ["0123 1 2 3", "0 0123 2 3", "0 1 0123 3", "0 1 2 0123"], next: 1 },
      {
        tag: 1,
        where: ["x1 + x6 >= x2 + x4", "x1 + x6 >= x3 + x5"],
        children: [
          ...["0 01 02 03", "01 1 12 13", "02 12 2 23", "03 13 23 3"],
          ...["01 23 02 12", "01 23 12 13", "01 23 13 03", "01 23 03 02"],
        ],
        next: 1,
      },
    ],
  },
  /** Ordered, with conditions whose pieces do not meet face to face, and then Kossaczký's cycle. */
  choiceThenNewest: {
    pieces: [
      { tag: 0, where: ["x1 >= x6"], children: THIRDS, next: 1 },
      { tag: 0, where: ["x6 >= x1", "x2 >= x4"], children: ["0 1 2 23", "0 1 23 3"], next: 2 },
      { tag: 0, where: ["x6 >= x1", "x4 >= x2"], children: ["0 1 2 13", "0 13 2 3"], next: 1 },
      { tag: 1, children: ["0 2 3 01", "1 3 2 01"], next: 2 },
      { tag: 2, children: ["0 2 3 01", "1 2 3 01"], next: 3 },
      { tag: 3, children: ["0 2 3 01", "1 2 3 01"], next: 1 },
    ],
  },
};
