// Whole `mleb worst --depth 60` processes on infinite orbits.
import { type Measurement, median, mleb } from "./measure.ts";

const CASES = [
  ["a generic shape", "294,195,297,190,186,229", "longest-edge"],
  ["a shape with ties that degenerates", "4,3,3,2,2,2", "longest-edge"],
  ["a generic shape", "294,195,297,190,186,229", "dolfinx-uniform"],
];

export default async function benchmark(): Promise<Measurement[]> {
  return CASES.map(([name, sextuple, rule]) => ({
    name: `seconds for ${name} under ${rule}`,
    value: median([1, 2, 3].map(() => mleb(["worst", sextuple, "--rule", rule, "--depth", "60"]).seconds)),
    atMost: 5,
  }));
}
