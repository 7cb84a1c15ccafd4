import { VERTICES } from "@mleb/core";
import type { Word } from "../../packages/core/src/proof/word.ts";

/** The edges from A of the word's descendant in those of the tetrahedron, times 2^L. */
function edgeMap(word: Word): bigint[][] {
  let vertices = [0, 1, 2, 3].map((vertex) => [1, 2, 3].map((axis): bigint => (axis === vertex ? 1n : 0n)));
  for (const step of word) {
    const child = vertices.map((vertex) => vertex.map((coordinate) => 2n * coordinate));
    child[step < 24 ? 1 : 0] = vertices[0].map((coordinate, axis) => coordinate + vertices[1][axis]);
    vertices = VERTICES[step % 24].map((vertex) => child[vertex]);
  }
  return vertices.slice(1).map((vertex) => vertex.map((coordinate, axis) => coordinate - vertices[0][axis]));
}

/**
 * Whether the eigenvalues of the word's map of space differ in size. The roots of z³ − p·z² + q·z − r are
 * all of one size exactly when they are ρ = ∛r and ρ·e^(±iθ): when q = p·ρ, and p/ρ is from −1 to 3.
 */
export function stretches(word: Word): boolean {
  const [[a, b, c], [d, e, f], [g, h, i]] = edgeMap(word);
  const r = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  const p = a + e + i;
  const q = a * e - b * d + a * i - c * g + e * i - f * h;
  const cubed = p ** 3n * r;
  return q ** 3n !== cubed || cubed < -r * r || cubed > 27n * r * r;
}
