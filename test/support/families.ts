// Families to test regions on: those of the small lattice, and those across the walls of the known cases.
import { readFileSync } from "node:fs";
import {
  abs,
  canonicalForm,
  dot,
  FamilyRecogniser,
  isShapely,
  maxOf,
} from "../../packages/core/src/index.ts";
import { regionOf } from "../../packages/core/src/region/index.ts";

export const CASES = JSON.parse(readFileSync(new URL("../data/cases.json", import.meta.url), "utf8"));

/** Σ weight · ray, with the weights used in turn. */
export function mix(rays, weights = [1n]) {
  return rays[0].map((_, i) => rays.reduce((sum, ray, j) => sum + weights[j % weights.length] * ray[i], 0n));
}

/** A point of the facet, pushed outwards by 2^-bits of its size, away from a point inside the cone. */
export function justOutside({ rays }, facet, bits, weights = [1n]) {
  const face = rays.filter((ray) => dot(facet, ray) === 0n);
  const [onFacet, inside] = [mix(face, weights), mix(rays)];
  return onFacet.map((entry, i) => ((entry * maxOf(inside.map(abs))) << bits) - inside[i] * maxOf(onFacet));
}

/** At least `count` families, each as a member with its `witness`. Many of the first are multiform. */
export function discoverFamilies(count) {
  const recogniser = new FamilyRecogniser(1000);
  const found = new Map();
  const probe = (witness) => {
    const member = isShapely(witness) ? recogniser.recognise(witness) : null;
    if (member && !found.has(member.family.id)) found.set(member.family.id, { ...member, witness });
  };
  for (const { sextuple } of CASES.sextuples) probe(sextuple.map(BigInt));
  for (let longest = 1; longest <= 8; longest++) {
    for (let digits = 0; digits < longest ** 5; digits++) {
      const rest = [0, 1, 2, 3, 4].map((place) => 1 + (Math.floor(digits / longest ** place) % longest));
      const x = [longest, ...rest].map(BigInt);
      if (canonicalForm(x).join() === x.join()) probe(x);
    }
  }
  for (const { family } of found.values()) {
    if (found.size >= count) break;
    const cone = regionOf(family.automaton, 1000);
    for (const facet of cone.facets) probe(justOutside(cone, facet, 10n, [3n, 17n, 5n, 29n, 11n]));
  }
  return [...found.values()];
}
