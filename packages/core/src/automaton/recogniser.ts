import { followOrbit } from "../orbit/follow-orbit.ts";
import { OrbitKernel } from "../orbit/kernel.ts";
import { createLowerBound, type LowerBound } from "../orbit/lower-bound.ts";
import { compose } from "../sextuple/permutation.ts";
import { canonicalPermutation, type Sextuple } from "../sextuple/sextuple.ts";
import type { Automaton } from "./automaton.ts";
import { type Family, type Member, memberOfOrbit } from "./family.ts";
import { traceOf } from "./orbit-automaton.ts";
import { readSpelling } from "./spelling.ts";

/** Bounds the memory. A search meets a few hundred traces often, and the rest hardly twice. */
const MAX_REMEMBERED_TRACES = 1000;

/** A tenth of the memory. A search reads only the id and the spelling, so the automaton is made on demand. */
function compact({ id, spelling }: Family): Family {
  return {
    id,
    spelling,
    get automaton(): Automaton {
      return readSpelling(spelling);
    },
  };
}

/** Gives what `findFamily` gives, for many sextuples in a row, at the speed that a search needs. */
export class FamilyRecogniser {
  private readonly exceedsBudget: LowerBound;
  private readonly kernel: OrbitKernel;
  private readonly byTrace = new Map<string, Member>();

  constructor(readonly maxClasses: number) {
    this.exceedsBudget = createLowerBound(maxClasses);
    this.kernel = new OrbitKernel(maxClasses);
  }

  recognise(x: Sextuple): Member | null {
    if (this.exceedsBudget(x)) return null;
    const orbit = followOrbit(x, this.maxClasses, this.kernel);
    if (!orbit.closed) return null;
    const trace = traceOf(orbit);
    let member = trace === null ? undefined : this.byTrace.get(trace);
    if (member === undefined) {
      member = memberOfOrbit(orbit);
      if (this.byTrace.size === MAX_REMEMBERED_TRACES) this.byTrace.clear();
      if (trace !== null) this.byTrace.set(trace, { ...member, family: compact(member.family) });
    }
    return { ...member, labelling: compose(canonicalPermutation(x), member.labelling) };
  }
}
