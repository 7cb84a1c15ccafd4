// The orbit in BigInt: the reference for the kernel, and what takes over beyond its range.
import { primitive } from "../exact/integers.ts";
import { permute, toFront } from "../sextuple/permutation.ts";
import {
  bisect,
  CHILDREN,
  canonicalForm,
  canonicalPermutation,
  longestPositions,
  type Sextuple,
} from "../sextuple/sextuple.ts";
import type { Orbit } from "./orbit.ts";

export function plainOrbit(root: Sextuple, maxClasses: number): Orbit {
  // A class is kept as its key alone, which takes half the memory of six BigInts.
  const keys: string[] = [];
  const indexOfKey = new Map<string, number>();
  const classAt = (index: number): Sextuple => keys[index].split(",").map(BigInt);
  const indexOf = (canonical: Sextuple): number => {
    const key = canonical.join(",");
    if (!indexOfKey.has(key)) indexOfKey.set(key, keys.push(key) - 1);
    return indexOfKey.get(key) as number;
  };

  const newClassesByLevel: number[] = [];
  const longestMask: number[] = [];
  const firstCut: number[] = [];
  const childClass: number[] = [];
  const childPermutation: number[] = [];

  indexOf(canonicalForm(root));
  for (let index = 0, levelEnd = 0; index < keys.length; index++) {
    if (index === levelEnd) {
      newClassesByLevel.push(keys.length - levelEnd);
      levelEnd = keys.length;
    }
    const x = classAt(index);
    const positions = longestPositions(x);
    longestMask.push(positions.reduce((mask, position) => mask | (1 << position), 0));
    firstCut.push(childClass.length / 2);
    for (const position of positions) {
      for (const side of CHILDREN) {
        const child = bisect(permute(x, toFront(position)), side);
        const permutation = canonicalPermutation(child);
        childClass.push(indexOf(primitive(permute(child, permutation))));
        childPermutation.push(permutation);
        if (keys.length > maxClasses) return { closed: false, size: keys.length, newClassesByLevel, classAt };
      }
    }
  }
  const size = keys.length;
  return {
    closed: true,
    size,
    newClassesByLevel,
    classAt,
    longestMask,
    firstCut,
    childClass,
    childPermutation,
  };
}
