import type { Benchmark } from "./measure.ts";
import { describeRun, judgeBall, secondsPer100000 } from "./meshes.ts";

const benchmark: Benchmark = async () => {
  const [bisected, inEight] = [judgeBall(100_000), judgeBall(10_000, "--rule", "8t-le")];
  return [
    {
      name: "seconds for 100,000 elements under longest-edge",
      value: secondsPer100000(bisected),
      detail: describeRun(bisected),
      atMost: 60,
    },
    { name: "share decided", value: bisected.decided, atLeast: 0.999 },
    {
      name: "seconds for 100,000 under 8t-le",
      value: secondsPer100000(inEight),
      detail: describeRun(inEight),
    },
  ];
};

export default benchmark;
