import type { Benchmark } from "./measure.ts";
import { describeRun, judgeBall, secondsPer100000 } from "./meshes.ts";

const benchmark: Benchmark = async () => {
  const [few, many] = [judgeBall(100_000), judgeBall(1_000_000)];
  return [
    {
      name: "time of a million elements over that of 100,000",
      value: (10 * secondsPer100000(many)) / secondsPer100000(few),
      detail: `${describeRun(many)}, against ${describeRun(few)}`,
      atMost: 11,
    },
    { name: "MB for a million elements", value: many.megabytes, atMost: 1000 },
    { name: "share decided", value: many.decided, atLeast: 0.999 },
  ];
};

export default benchmark;
