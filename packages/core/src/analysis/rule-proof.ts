// The prover cuts any longest edge, so its proofs hold under `all`. Another rule must accept each cut.
import { Pattern } from "../pattern/index.ts";
import { checkProof, proveInfinite, type RotationProof } from "../proof/index.ts";
import { stepNamed, takeStep, type Word } from "../proof/word.ts";
import {
  compose,
  type Permutation,
  permutationName,
  permutationNamed,
  permute,
} from "../sextuple/permutation.ts";
import { canonicalPermutation, type Sextuple } from "../sextuple/sextuple.ts";
import { type Census, isCanonicalCut, type RuleOrbit, type TieRule } from "../ties/index.ts";

/** How many classes of the orbit to start from again, if the proof from the root breaks the rule. */
const RESTARTS = 8;

/** The word needs no look: a proof shows that edge 1 is the only longest edge in every round of it. */
function obeysCanonical(root: Sextuple, proof: RotationProof): boolean {
  let x: Sextuple = permute(root, permutationNamed(proof.permutation) as Permutation);
  for (const step of proof.path.map(stepNamed) as Word) {
    if (!isCanonicalCut(x)) return false;
    x = takeStep(x, step);
  }
  return true;
}

/** A proof for the last class of a lineage, made into one for the root. */
function fromRoot(orbit: RuleOrbit, lineage: readonly Sextuple[], proof: RotationProof): RotationProof {
  const { route, end } = new Pattern(lineage[0], orbit).routeThrough(lineage);
  const toCanonical = compose(end.permutation, canonicalPermutation(end.sextuple));
  const joint = permutationName(compose(toCanonical, permutationNamed(proof.permutation) as Permutation));
  const [permutation, ...path] = [route.permutation, ...route.path]
    .map((name, i) => (i === route.path.length ? name.replace(/\d{6}/, joint) : name))
    .concat(proof.path);
  return { ...proof, permutation, path };
}

function proveUnderCanonical(orbit: RuleOrbit, census: Census, budget: number): RotationProof | null {
  const root = orbit.classAt(0);
  const direct = proveInfinite(root, budget);
  if (direct === null || obeysCanonical(root, direct)) return direct;
  // Ties thin out further down, where the entries are larger.
  const deep = Array.from(
    { length: RESTARTS },
    (_, i) => orbit.size - 1 - Math.floor((i * orbit.size) / (4 * RESTARTS)),
  );
  for (const index of new Set(deep)) {
    const below = proveInfinite(orbit.classAt(index), Math.ceil(budget / RESTARTS));
    if (below === null) continue;
    const proof = fromRoot(orbit, census.lineage(index), below);
    if (checkProof(root, proof) === null && obeysCanonical(root, proof)) return proof;
  }
  return null;
}

/** A proof that an open orbit is infinite under its rule. `fewest` would need one for every choice of edges. */
export function proveUnderRule(
  orbit: RuleOrbit,
  census: Census,
  ties: TieRule,
  budget: number,
): RotationProof | null {
  if (budget === 0 || ties === "fewest") return null;
  return ties === "all"
    ? proveInfinite(orbit.classAt(0), budget)
    : proveUnderCanonical(orbit, census, budget);
}
