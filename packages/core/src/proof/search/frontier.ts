/** Above `MAX_CLASSES`, so that a priority and a node share one double. */
const NODES = 1 << 23;

/** The nodes still to be cut: a binary heap, lowest priority first, and of equals the oldest. */
export class Frontier {
  private readonly heap: number[] = [];

  get isEmpty(): boolean {
    return this.heap.length === 0;
  }

  /** The priority is a whole number, not negative. */
  push(node: number, priority: number): void {
    const { heap } = this;
    const key = priority * NODES + node;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1] > key; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = key;
  }

  pop(): number {
    const { heap } = this;
    const first = heap[0];
    const key = heap.pop() as number;
    let at = 0;
    for (let below = 1; below < heap.length; below = 2 * at + 1) {
      if (below + 1 < heap.length && heap[below + 1] < heap[below]) below++;
      if (heap[below] >= key) break;
      heap[at] = heap[below];
      at = below;
    }
    if (heap.length > 0) heap[at] = key;
    return first & (NODES - 1);
  }
}
