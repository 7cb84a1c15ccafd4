import {
  type Config,
  runSearch,
  type SearchOutcome,
  type SearchRequest,
  StoreBusyError,
} from "@mleb/discovery";
import { THIS_BUILD } from "../queue/batch-jobs.ts";
import { Link, type LinkRequest } from "../redis/link.ts";
import { asMember, type Build } from "../registry/members.ts";
import { StoreId } from "../store-id.ts";
import { storePath } from "../store-path.ts";
import { ClusterExecutor } from "./cluster-executor.ts";
import { Workforce } from "./workforce.ts";

export type ClusterSearchRequest = Omit<SearchRequest, "executor"> & LinkRequest;

export function buildFor({ orbit }: Config): Build {
  return { ...THIS_BUILD, words: orbit.words ?? null };
}

export async function produce(
  link: Link,
  workforce: Workforce,
  request: ClusterSearchRequest,
): Promise<SearchOutcome> {
  const store = storePath(request.out);
  const executor = new ClusterExecutor(link, new StoreId(request.out, "jobs.id"), workforce);
  const details = { ...workforce.needed, name: request.config.name, store };
  return asMember(link, { role: "search", details: () => details }, async () => {
    let ownsJobs = true;
    try {
      return await runSearch({ ...request, executor });
    } catch (error) {
      ownsJobs = !(error instanceof StoreBusyError);
      throw error;
    } finally {
      if (ownsJobs) await executor.removeJobs();
      await executor.close();
    }
  });
}

/** `runSearch` on the workers of a Redis. However it ends, it leaves no job there. */
export function searchOnCluster(request: ClusterSearchRequest): Promise<SearchOutcome> {
  return Link.with(request, {}, (link) =>
    produce(link, new Workforce(link, buildFor(request.config)), request),
  );
}
