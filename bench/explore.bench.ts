import { join } from "node:path";
import { type Benchmark, ROOT, search } from "./measure.ts";

const benchmark: Benchmark = async () => {
  const { seconds, summary } = search(join(ROOT, "configs/explore.yaml"), ["--threads", "2"]);
  return [
    {
      name: "families that configs/explore.yaml finds",
      value: summary.newFamilies.length,
      detail: `${summary.probes} probes`,
      atLeast: 2000,
    },
    { name: "seconds that it takes on two threads", value: seconds, atMost: 60 },
  ];
};

export default benchmark;
