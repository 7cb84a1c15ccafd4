import { expect, it } from "vitest";
import { hasRoomForWasm, threadsThatFit } from "../src/compute/address-space.ts";

const GIGABYTE = 1_024_000_000;

it.each([
  [256, Infinity, 256, true],
  [256, 8 * GIGABYTE, 32, false],
  [16, 8 * GIGABYTE, 16, false],
  [4, GIGABYTE, 1, false],
  [1, 16 * GIGABYTE, 1, true],
  [2, 16 * GIGABYTE, 2, false],
])("%d threads under a limit of %d bytes become %d, with WebAssembly: %s", (wanted, limit, threads, wasm) => {
  expect(threadsThatFit(wanted, limit)).toBe(threads);
  expect(hasRoomForWasm(threads, limit)).toBe(wasm);
});
