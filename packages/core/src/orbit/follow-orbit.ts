import { primitive } from "../exact/integers.ts";
import { LONGEST_EDGE } from "../rule/built-in.ts";
import type { Rule } from "../rule/rule.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { OrbitKernel } from "./kernel.ts";
import type { Orbit } from "./orbit.ts";
import { walk } from "./walk.ts";

/**
 * The exact orbit of a shapely sextuple, with every tie followed. An orbit that closes has been walked in
 * BigInt from x itself, so no verdict of "finite" rests on the kernel.
 */
export function followOrbit(x: Sextuple, maxClasses: number, rule: Rule = LONGEST_EDGE): Orbit {
  const fast = new OrbitKernel(maxClasses, rule).follow(primitive(x));
  return fast?.closed === false ? fast : walk(rule, x, maxClasses);
}
