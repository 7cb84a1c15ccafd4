// Runs wasm/lower-bound.ts, which explains the method and the layout of the memory.
import { POSITIONS, toFront } from "../sextuple/permutation.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { LOWER_BOUND_WASM } from "./lower-bound.generated.ts";

const QUEUE = 64;
const SEXTUPLE_BYTES = 48;
const PAGE_BYTES = 65536;
const ROOT_LIMIT = 1n << 58n;

interface LowerBoundExports {
  readonly memory: WebAssembly.Memory;
  exceeds(maxClasses: number, setBits: number): number;
}

/** Tells that an orbit is larger than the budget. False means only that the exact pass must decide. */
export type LowerBound = (x: Sextuple) => boolean;

export function createLowerBound(maxClasses: number): LowerBound {
  // Some browsers, and `node --jitless`, switch WebAssembly off.
  if (typeof WebAssembly === "undefined") return () => false;
  const module = new WebAssembly.Module(Uint8Array.from(LOWER_BOUND_WASM));
  const { memory, exceeds } = new WebAssembly.Instance(module).exports as unknown as LowerBoundExports;

  // With 64 bits per class, under 2% of the classes are lost to collisions.
  const setBits = Math.ceil(Math.log2(64 * maxClasses));
  const bytes = QUEUE + SEXTUPLE_BYTES * (maxClasses + 3) + 2 ** (setBits - 3);
  memory.grow(Math.ceil(bytes / PAGE_BYTES));

  const offsets = new Uint8Array(memory.buffer, 0, QUEUE);
  for (let position = 0; position < 6; position++) {
    const entryOffsets = POSITIONS[toFront(position)].map((from) => 8 * from);
    offsets.set(entryOffsets, 8 * position);
  }
  const root = new BigInt64Array(memory.buffer, QUEUE, 6);

  return (x) => {
    for (let i = 0; i < 6; i++) {
      if (x[i] >= ROOT_LIMIT) return false;
      root[i] = x[i];
    }
    return exceeds(maxClasses, setBits) !== 0;
  };
}
