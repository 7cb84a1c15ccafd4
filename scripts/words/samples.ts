import { createHash } from "node:crypto";
import { canonicalForm, followOrbit, isShapely, type Sextuple } from "@mleb/core";

/** Open orbits in the box [0, 1]⁶, from a stream of its own: no search draws the same samples. */
export function* openSamples(stream: string): Generator<Sextuple, never> {
  for (let index = 0; ; index++) {
    const bytes = createHash("sha256").update(`${stream} ${index}`).digest();
    const x = [0, 1, 2, 3, 4, 5].map((i) => BigInt(bytes.readUIntBE(3 * i, 3)));
    if (isShapely(x) && !followOrbit(x, 1000).closed) yield canonicalForm(x);
  }
}
