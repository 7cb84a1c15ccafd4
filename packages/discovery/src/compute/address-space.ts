// `ulimit -v`, which schedulers set, limits the addresses that a process reserves, used or not. V8 ends the
// process when it is refused some, so threads must keep within the limit by themselves.
import { readFileSync } from "node:fs";

const MEGABYTE = 2 ** 20;
/** Node.js reserves 1.2 GB at its start. */
const PROCESS_BYTES = 1600 * MEGABYTE;
/** A thread's code, stack and arena of malloc take 118 MB, and its heap grows. */
const THREAD_BYTES = 192 * MEGABYTE;
const WASM_BYTES = 10_240 * MEGABYTE;

/** A thread with this argument must do without WebAssembly. */
export const NO_WASM = "--no-wasm";

/** In bytes. Only Linux tells, and only there is it commonly set. */
export function addressLimit(): number {
  try {
    return Number(
      /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity,
    );
  } catch {
    return Infinity;
  }
}

export function threadsThatFit(wanted: number, limit: number = addressLimit()): number {
  return Math.max(1, Math.min(wanted, Math.floor((limit - PROCESS_BYTES) / THREAD_BYTES)));
}

/** For all threads or for none: those that came first could leave the others nothing to grow in. */
export function hasRoomForWasm(threads: number, limit: number = addressLimit()): boolean {
  return PROCESS_BYTES + threads * (THREAD_BYTES + WASM_BYTES) <= limit;
}
