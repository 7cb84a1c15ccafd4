// Values that a separate prototype computed in exact arithmetic.
import cases from "../data/cases.json" with { type: "json" };

export const SEXTUPLE_CASES = cases.sextuples.map((entry) => ({ ...entry, x: entry.sextuple.map(BigInt) }));
export const FINITE_CASES = SEXTUPLE_CASES.filter((entry) => entry.closes);
export const LATTICE_CASES = cases.lattices;
