import { join } from "node:path";
import { describe, expect } from "vitest";
import { ROOT } from "../../../test/support/cli.ts";
import { atlasOf, hasRedis, test } from "./support/cluster.ts";

describe.skipIf(!hasRedis)("a mesh on the cluster", () => {
  test("gives the local atlas", async ({ cluster }) => {
    await cluster.worker();
    const search = cluster.search({
      orbit: { prove: 20_000 },
      regions: [{ mesh: join(ROOT, "examples/bracket.msh") }],
    });
    await cluster.expectLocalResult(search);
    expect(JSON.parse(atlasOf(search.out)).regions).toMatchObject([{ samples: 538, finite: 70 }]);
  });
});
