import { maxOf } from "../exact/integers.ts";
import * as Q from "../exact/rational.ts";
import { permute, toFront } from "../sextuple/permutation.ts";
import { bisect, CHILDREN, longestPositions, type Sextuple } from "../sextuple/sextuple.ts";
import type { Tetrahedron } from "./tetrahedron.ts";

/** The input's own edges are nearly tied within this share, however many digits were typed. */
const ALWAYS_NEAR = 1e-3;
const NEVER_NEAR = 1e-2;
/** Squares and sums of rounded numbers are off by a few times the rounding. */
const ERROR_GROWTH = 8;
const LEVELS_CHECKED = 3;

/** The longest position and the runner-up that is not equal to it, if they are this close. */
function nearPair(x: Sextuple, tolerance: number): [number, number] | null {
  const longest = maxOf(x);
  const shorter = x.filter((entry) => entry < longest);
  if (shorter.length === 0 || longest <= 0n) return null;
  const next = maxOf(shorter);
  return Q.toNumber(Q.rational(longest - next, longest)) <= tolerance
    ? [x.indexOf(longest), x.indexOf(next)]
    : null;
}

/** A warning if decimals may have been rounded from a tetrahedron with tied edges; otherwise null. */
export function nearTieWarning({ sextuple, rounding }: Tetrahedron): string | null {
  if (rounding === 0) return null;
  const advice =
    "If the decimals are rounded, this is a different tetrahedron from the one meant: write exact values, such as 1/3 or sqrt(3)/2.";
  const error = ERROR_GROWTH * rounding;
  const pair = nearPair(sextuple, Math.min(Math.max(error, ALWAYS_NEAR), NEVER_NEAR));
  if (pair !== null) return `The longest edges, ${pair[0] + 1} and ${pair[1] + 1}, nearly tie. ${advice}`;

  const pending = [{ x: sextuple, path: "" }];
  for (const { x, path } of pending) {
    if (path !== "" && nearPair(x, Math.min(error, ALWAYS_NEAR)) !== null) {
      return `The two longest edges of the descendant x(${path}) nearly tie. ${advice}`;
    }
    if (path.length === LEVELS_CHECKED) continue;
    const cut = permute(x, toFront(longestPositions(x)[0]));
    for (const child of CHILDREN) pending.push({ x: bisect(cut, child), path: path + child });
  }
  return null;
}
