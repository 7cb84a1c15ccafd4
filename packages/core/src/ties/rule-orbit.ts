import { InputError } from "../errors.ts";
import { followOrbit } from "../orbit/follow-orbit.ts";
import type { Orbit } from "../orbit/orbit.ts";
import { isShapely } from "../sextuple/classify.ts";
import { POSITIONS } from "../sextuple/permutation.ts";
import {
  canonicalForm,
  canonicalPermutation,
  longestPositions,
  type Sextuple,
} from "../sextuple/sextuple.ts";
import { withCommas } from "../wording.ts";
import { fewestSteps, searchFewest } from "./fewest.ts";
import { type CutOrbit, followCuts, type SeenClasses } from "./follow-cuts.ts";
import { distinctCuts, isTied, type TieRule } from "./tie-rule.ts";

/** Bounds the memory when entries are long: classes times the digits of the longest entry. */
const MAX_CLASS_DIGITS = 100_000_000;

/** The orbit of a canonical form under a tie rule. It has no `cuts` under `all`. */
export interface RuleOrbit extends CutOrbit {
  readonly closed: boolean;
  /** The true number of classes is never less. Under `fewest`, `size` is proved least if it is this. */
  readonly atLeast: number;
  /** The orbit under `all`; null for a degenerate sextuple. */
  readonly all: Orbit | null;
  /** The positions that the rule cuts in a sextuple of the orbit, in any labelling. */
  positionsCut(x: Sextuple): number[];
}

/** Whether a class has longest edges that give different children, so that the tie rule matters. */
export function hasChoice(orbit: SeenClasses): boolean {
  for (let index = 0; index < orbit.size; index++) {
    const x = orbit.classAt(index);
    if (isTied(x) && distinctCuts(x).length > 1) return true;
  }
  return false;
}

function withCuts(orbit: CutOrbit, all: Orbit | null, positions?: ReadonlyMap<string, number>): RuleOrbit {
  return {
    ...orbit,
    closed: orbit.cuts !== null,
    atLeast: orbit.size,
    all,
    positionsCut: (x) => [POSITIONS[canonicalPermutation(x)][positions?.get(canonicalForm(x).join()) ?? 0]],
  };
}

/** If no finite orbit is found, only the classes above the first choice are sure to belong to the best. */
function fewestOrbit(root: Sextuple, maxClasses: number, all: Orbit | null, steps: number): RuleOrbit {
  const forced = followCuts(root, maxClasses, (x) => (distinctCuts(x).length > 1 ? null : 0));
  if (forced.cuts !== null || forced.size > maxClasses) return withCuts(forced, all);
  const canonical = followCuts(root, maxClasses, () => 0);
  const toBeat = canonical.cuts === null ? maxClasses + 1 : canonical.size;
  const { positions, atLeast } = searchFewest(root, toBeat - 1, steps);
  const orbit =
    positions === null
      ? withCuts(canonical.cuts === null ? forced : canonical, all)
      : withCuts(
          followCuts(root, maxClasses, (x) => positions.get(x.join()) ?? null),
          all,
          positions,
        );
  return { ...orbit, atLeast: Math.max(atLeast, forced.size) };
}

/** The rule that `positionsCut` follows: `fewest` has no edges of its own without a finite orbit. */
export function ruleApplied(ties: TieRule, orbit: RuleOrbit): TieRule {
  return ties === "fewest" && !orbit.closed ? "canonical" : ties;
}

function checkRoom(root: Sextuple, maxClasses: number): void {
  const digits = `${root[0]}`.length;
  if (digits * maxClasses <= MAX_CLASS_DIGITS) return;
  const most = withCommas(Math.floor(MAX_CLASS_DIGITS / digits));
  throw new InputError(`with entries of ${digits} digits, an orbit is followed for at most ${most} classes`);
}

/** `x` is shapely or degenerate. `steps` is the budget of the search that `fewest` makes. */
export function followRule(
  x: Sextuple,
  ties: TieRule,
  maxClasses: number,
  steps = fewestSteps(maxClasses),
): RuleOrbit {
  const root = canonicalForm(x);
  checkRoom(root, maxClasses);
  const all = isShapely(root) ? followOrbit(root, maxClasses) : null;
  if (ties === "all") {
    const seen = all ?? { ...followCuts(root, maxClasses, () => null), closed: false };
    return { ...seen, cuts: null, atLeast: seen.size, all, positionsCut: longestPositions };
  }
  // Without a choice the rules agree, and the orbit under `all` comes from the fast kernel.
  if (all?.closed === false && !hasChoice(all)) return withCuts({ ...all, cuts: null }, all);
  if (ties === "fewest") return fewestOrbit(root, maxClasses, all, steps);
  return withCuts(
    followCuts(root, maxClasses, () => 0),
    all,
  );
}
