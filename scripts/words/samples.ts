import { createHash } from "node:crypto";
import { canonicalForm, EDGES, isShapely, type Sextuple } from "@mleb/core";

/** Uniform from 0 to 1, from a stream of its own: no search draws the same numbers. */
export function randomStream(name: string): () => number {
  let bytes = Buffer.alloc(0);
  let [block, at] = [0, 0];
  return () => {
    if (at === bytes.length) {
      bytes = createHash("shake128", { outputLength: 3 * 4096 })
        .update(`${name} ${block++}`)
        .digest();
      at = 0;
    }
    at += 3;
    return bytes.readUIntBE(at - 3, 3) / 2 ** 24;
  };
}

/** The populations that people search, by turns: the whole box, the near-regular shapes, random vertices. */
function draw(random: () => number, turn: number): number[] {
  const entries = [0, 1, 2, 3, 4, 5];
  if (turn % 4 === 1) return entries.map(() => (1 + random()) / 2);
  if (turn % 4 !== 3) return entries.map(random);
  const points = [0, 1, 2, 3].map(() => [random(), random(), random()]);
  const squared = (p: number[], q: number[]): number =>
    p.reduce((sum, c, i) => sum + (c - q[i]) * (c - q[i]), 0);
  return EDGES.map(([from, to]) => squared(points[from], points[to]));
}

export function* samples(stream: string): Generator<Sextuple, never> {
  const random = randomStream(stream);
  for (let turn = 0; ; ) {
    const x = draw(random, turn).map((entry) => BigInt(Math.floor(entry * 2 ** 30)));
    if (!isShapely(x)) continue;
    turn++;
    yield canonicalForm(x);
  }
}
