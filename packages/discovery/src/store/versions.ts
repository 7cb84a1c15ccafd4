// Results carry a version, so that a correction can replace them. It rises only for the rows and walls that the
// correction concerns, and all others stay at 1, which is not written.
//
// Version 2: mleb 1.0.0 turned a primitive sextuple into doubles before it checked the range, so with an entry
// of 2^53 or more it may have followed the orbit of a rounded one.
import { maxOf, primitive, type Sextuple } from "@mleb/core";
import { isExhaustive, type RegionDefinition } from "../sampling/definition.ts";
import { largestEntry } from "../sampling/sampler.ts";

export const LATEST_VERSION = 2;

const LONG_ENTRY = 2n ** 53n;

export function isLong(x: Sextuple): boolean {
  return maxOf(primitive(x)) >= LONG_ENTRY;
}

/** The definition of a list does not tell how long its points are. */
export function versionOfSamples(definition: RegionDefinition): number {
  if (isExhaustive(definition)) return "lattice" in definition ? 1 : 2;
  return largestEntry(definition) < LONG_ENTRY ? 1 : 2;
}

/** Probes lie on a grid of 26 bits, but for those inside the subspace of a family with ties, which a comma spells. */
export function versionOfWalls(spelling: string): number {
  return spelling.includes(",") ? 2 : 1;
}

export function versionOf(record: { readonly version?: number }): number {
  return record.version ?? 1;
}

export function versionField(version: number): { version?: number } {
  return version === 1 ? {} : { version };
}
