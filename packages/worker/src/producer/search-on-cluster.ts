import { WORDS_VERSION } from "@mleb/core/proof";
import {
  type ClassifyOutcome,
  type ClassifyRequest,
  type Config,
  type Executor,
  runClassification,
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

/** Lends `work` an executor whose jobs belong to the store in `out`, and removes them afterwards. */
function withExecutor<T>(
  link: Link,
  workforce: Workforce,
  { name, out }: { name: string; out: string },
  work: (executor: Executor) => Promise<T>,
): Promise<T> {
  const executor = new ClusterExecutor(link, new StoreId(out, "jobs.id"), workforce);
  const details = { ...workforce.needed, name, store: storePath(out) };
  return asMember(link, { role: "search", details: () => details }, async () => {
    let ownsJobs = true;
    try {
      return await work(executor);
    } catch (error) {
      ownsJobs = !(error instanceof StoreBusyError);
      throw error;
    } finally {
      if (ownsJobs) await executor.removeJobs();
      await executor.close();
    }
  });
}

export function produce(
  link: Link,
  workforce: Workforce,
  request: ClusterSearchRequest,
): Promise<SearchOutcome> {
  const owner = { name: request.config.name, out: request.out };
  return withExecutor(link, workforce, owner, (executor) => runSearch({ ...request, executor }));
}

/** `runClassification` on the workers of a Redis. Routes are sought with the prover's guide. */
export function classifyOnCluster(
  request: Omit<ClassifyRequest, "executor"> & LinkRequest,
): Promise<ClassifyOutcome> {
  return Link.with(request, {}, (link) => {
    const workforce = new Workforce(link, { ...THIS_BUILD, words: WORDS_VERSION });
    const owner = { name: "classify", out: request.out };
    return withExecutor(link, workforce, owner, (executor) => runClassification({ ...request, executor }));
  });
}

/** `runSearch` on the workers of a Redis. However it ends, it leaves no job there. */
export function searchOnCluster(request: ClusterSearchRequest): Promise<SearchOutcome> {
  return Link.with(request, {}, (link) =>
    produce(link, new Workforce(link, buildFor(request.config)), request),
  );
}
