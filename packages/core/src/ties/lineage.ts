// An orbit keeps no parents, to save memory. They are found again by undoing cuts.
import { compareVectors } from "../exact/integers.ts";
import { PERMUTATIONS, permute } from "../sextuple/permutation.ts";
import { canonicalForm, type Sextuple } from "../sextuple/sextuple.ts";
import type { RuleOrbit } from "./rule-orbit.ts";
import { childClasses } from "./tie-rule.ts";

/** The sextuple whose child 0 is y. */
function parentOf([am, ac, mc, md, ad, cd]: Sextuple): Sextuple {
  return [4n * am, ac, 2n * (mc + am) - ac, 2n * (md + am) - ad, ad, cd];
}

/** Equal for equal classes, and seldom otherwise. */
const fingerprint = (x: Sextuple): number => Number(BigInt.asIntN(32, x[0] + 31n * x[1] + 977n * x[5]));

/** For each of the given classes, the classes from the root down to it, on a shortest path. */
export function lineages(orbit: RuleOrbit, indices: readonly number[]): Sextuple[][] {
  const fingerprints = new Int32Array(Math.max(...indices)).map((_, i) => fingerprint(orbit.classAt(i)));

  const indexOf = (x: Sextuple): number => {
    const wanted = fingerprint(x);
    for (let i = fingerprints.indexOf(wanted); i >= 0; i = fingerprints.indexOf(wanted, i + 1)) {
      if (compareVectors(orbit.classAt(i), x) === 0) return i;
    }
    return Infinity;
  };
  // Classes are numbered breadth first, so the first parent is one of the highest.
  const firstParent = (child: Sextuple): number => {
    const parents = PERMUTATIONS.map((p) => canonicalForm(parentOf(permute(child, p)))).filter((parent) =>
      orbit
        .positionsCut(parent)
        .some((position) => childClasses(parent, position).some((x) => compareVectors(x, child) === 0)),
    );
    return Math.min(...parents.map(indexOf));
  };

  return indices.map((last) => {
    const line = [orbit.classAt(last)];
    for (let index = last; index > 0; ) {
      index = firstParent(line[0]);
      line.unshift(orbit.classAt(index));
    }
    return line;
  });
}
