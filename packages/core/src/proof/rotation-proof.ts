/** A proof that an orbit is infinite, as JSON holds it. A step is "child:permutation", such as "0:213654". */
export interface RotationProof {
  kind: "rotation";
  /** This permutation and then `path` lead from the canonical form to `start`, up to scale. */
  permutation: string;
  path: string[];
  start: string[];
  word: string[];
  /** Twice the cosine of the angle through which the word turns `start`. */
  t: string;
}
