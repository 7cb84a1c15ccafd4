import { primitive } from "../exact/integers.ts";
import type { Sextuple } from "../sextuple/sextuple.ts";
import { OrbitKernel } from "./kernel.ts";
import type { Orbit } from "./orbit.ts";
import { plainOrbit } from "./plain-orbit.ts";

/**
 * The exact orbit of a shapely sextuple, with every longest edge cut. A caller that follows many
 * passes its own kernel, and is done with each orbit before the next.
 */
export function followOrbit(x: Sextuple, maxClasses: number, kernel = new OrbitKernel(maxClasses)): Orbit {
  const root = primitive(x);
  return kernel.follow(root, maxClasses) ?? plainOrbit(root, maxClasses);
}
