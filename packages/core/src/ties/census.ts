import { compareVectors } from "../exact/integers.ts";
import { PERMUTATIONS, permute } from "../sextuple/permutation.ts";
import { canonicalForm, type Sextuple } from "../sextuple/sextuple.ts";
import type { RuleOrbit } from "./rule-orbit.ts";
import { childClasses, isTied } from "./tie-rule.ts";

/** The sextuple whose child 0 is y. */
function parentOf([am, ac, mc, md, ad, cd]: Sextuple): Sextuple {
  return [4n * am, ac, 2n * (mc + am) - ac, 2n * (md + am) - ad, ad, cd];
}

/** Equal for equal classes, and seldom otherwise. */
const fingerprint = (x: Sextuple): number => Number(BigInt.asIntN(32, x[0] + 31n * x[1] + 977n * x[5]));

/** What one pass over the classes of an orbit tells. Reading a million takes a second, so it is done once. */
export class Census {
  /** Whether a class has several longest edges. */
  readonly hasTie: boolean = false;
  private readonly fingerprints: Int32Array;

  constructor(
    private readonly orbit: RuleOrbit,
    visit: (canonical: Sextuple, index: number) => void,
  ) {
    this.fingerprints = new Int32Array(orbit.size);
    for (let index = 0; index < orbit.size; index++) {
      const x = orbit.classAt(index);
      this.fingerprints[index] = fingerprint(x);
      this.hasTie ||= isTied(x);
      visit(x, index);
    }
  }

  /** The classes from the root down to one, on a shortest path. An orbit keeps no parents, so cuts are undone. */
  lineage(last: number): Sextuple[] {
    const line = [this.orbit.classAt(last)];
    for (let index = last; index > 0; ) {
      index = this.firstParent(line[0], index);
      line.unshift(this.orbit.classAt(index));
    }
    return line;
  }

  /** Classes are numbered breadth first, so the first parent is one of the highest. */
  private firstParent(child: Sextuple, childIndex: number): number {
    const isChild = (x: Sextuple): boolean => compareVectors(x, child) === 0;
    const parents = PERMUTATIONS.map((p) => canonicalForm(parentOf(permute(child, p)))).filter((parent) =>
      this.orbit.positionsCut(parent).some((position) => childClasses(parent, position).some(isChild)),
    );
    return parents.reduce((first, parent) => this.indexBelow(parent, first), childIndex);
  }

  /** The index of a class if that is less than `end`; otherwise `end`. */
  private indexBelow(x: Sextuple, end: number): number {
    const earlier = this.fingerprints.subarray(0, end);
    const wanted = fingerprint(x);
    for (let i = earlier.indexOf(wanted); i >= 0; i = earlier.indexOf(wanted, i + 1)) {
      if (compareVectors(this.orbit.classAt(i), x) === 0) return i;
    }
    return end;
  }
}
