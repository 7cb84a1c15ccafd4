// Moore's partition refinement, on flat arrays. E. F. Moore, "Gedanken-experiments on sequential machines",
// Automata Studies (1956).

/** The arrows of view n are at `firstArrow[n]` up to `firstArrow[n + 1]` of `marks` and `targets`. */
export interface ArrowTable {
  readonly firstArrow: readonly number[];
  readonly marks: readonly number[];
  readonly targets: readonly number[];
}

/**
 * The coarsest partition in which views of one block have one label, and arrows with the same marks that
 * lead to the same blocks, rank by rank. Blocks are numbered by first view.
 */
export function refinePartition(labels: Int32Array, { firstArrow, marks, targets }: ArrowTable): Int32Array {
  const views = labels.length;
  /** Open addressing: the first view with each signature, or −1. */
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * views + 1)));
  const mask = table.length - 1;
  let blocks = labels.slice();
  let finer = new Int32Array(views);

  const areAlike = (a: number, b: number): boolean => {
    if (blocks[a] !== blocks[b] || firstArrow[a + 1] - firstArrow[a] !== firstArrow[b + 1] - firstArrow[b])
      return false;
    for (let i = firstArrow[a], j = firstArrow[b]; i < firstArrow[a + 1]; i++, j++) {
      if (marks[i] !== marks[j] || blocks[targets[i]] !== blocks[targets[j]]) return false;
    }
    return true;
  };

  for (let before = 0; ; ) {
    table.fill(-1);
    let count = 0;
    for (let view = 0; view < views; view++) {
      let hash = Math.imul(blocks[view], 0x9e3779b1);
      for (let i = firstArrow[view]; i < firstArrow[view + 1]; i++)
        hash = Math.imul((hash + marks[i]) ^ (blocks[targets[i]] << 8), 0x85ebca6b);
      let slot = (hash ^ (hash >>> 16)) & mask;
      while (table[slot] >= 0 && !areAlike(view, table[slot])) slot = (slot + 1) & mask;
      if (table[slot] < 0) table[slot] = view;
      finer[view] = table[slot] === view ? count++ : finer[table[slot]];
    }
    if (count === before || count === views) return finer;
    before = count;
    [blocks, finer] = [finer, blocks];
  }
}
