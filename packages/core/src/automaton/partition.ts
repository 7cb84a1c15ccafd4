// Moore's partition refinement on flat arrays.

/** The arrows of node n are at `firstArrow[n]` up to `firstArrow[n + 1]` of `targets`. */
export interface ArrowTable {
  readonly firstArrow: Int32Array;
  readonly targets: Int32Array;
}

/**
 * The coarsest partition in which nodes of one block have one label, and arrows that lead to the same
 * blocks, rank by rank. Equal labels must mean equally many arrows. Blocks are numbered by first node.
 */
export function refinePartition(labels: Int32Array, { firstArrow, targets }: ArrowTable): Int32Array {
  const nodes = labels.length;
  /** Open addressing: the first node with each signature, or −1. */
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * nodes + 1)));
  const mask = table.length - 1;
  let blocks = labels.slice();
  let finer = new Int32Array(nodes);

  const areAlike = (a: number, b: number): boolean => {
    if (blocks[a] !== blocks[b]) return false;
    for (let i = firstArrow[a], j = firstArrow[b]; i < firstArrow[a + 1]; i++, j++) {
      if (blocks[targets[i]] !== blocks[targets[j]]) return false;
    }
    return true;
  };

  for (let before = 0; ; ) {
    table.fill(-1);
    let count = 0;
    for (let node = 0; node < nodes; node++) {
      let hash = Math.imul(blocks[node], 0x9e3779b1);
      for (let i = firstArrow[node]; i < firstArrow[node + 1]; i++)
        hash = Math.imul(hash ^ blocks[targets[i]], 0x85ebca6b);
      let slot = (hash ^ (hash >>> 16)) & mask;
      while (table[slot] >= 0 && !areAlike(node, table[slot])) slot = (slot + 1) & mask;
      if (table[slot] < 0) table[slot] = node;
      finer[node] = table[slot] === node ? count++ : finer[table[slot]];
    }
    if (count === before || count === nodes) return finer;
    before = count;
    [blocks, finer] = [finer, blocks];
  }
}
