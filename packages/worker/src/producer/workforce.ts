import { counted } from "@mleb/core";
import { canServe } from "../queue/batch-jobs.ts";
import type { Link } from "../redis/link.ts";
import { type Build, describeBuild, type Member, readMembers } from "../registry/members.ts";

function describeUnable(unable: readonly Member<"worker">[], needed: Build): string {
  const builds = [...new Set(unable.map(describeBuild))].join(" or ");
  return `${counted(unable.length, "worker")} of an incompatible version: ${builds}, where this search needs ${describeBuild(needed)}.`;
}

/** Counts the threads that can compute a search's batches, and says so whenever that changes. */
export class Workforce {
  threads = 0;
  ids: string[] = [];
  private said = "";

  constructor(
    private readonly link: Link,
    readonly needed: Build,
  ) {}

  async count(): Promise<void> {
    const workers = await readMembers(this.link, "worker");
    const able = workers.filter((worker) => canServe(worker, this.needed));
    const unable = workers.filter((worker) => !able.includes(worker));
    this.threads = able.reduce((sum, worker) => sum + worker.threads, 0);
    this.ids = able.map(({ id, host, pid }) => id ?? `${host}/${pid}`);
    const message = [
      able.length > 0
        ? `${counted(able.length, "worker")} connected, with ${counted(this.threads, "thread")}.`
        : `No ${unable.length > 0 ? "compatible " : ""}worker is connected to ${this.link.label}. Waiting for one: start it with "mleb worker --redis URL".`,
      ...(unable.length > 0 ? [describeUnable(unable, this.needed)] : []),
    ].join("\n");
    if (message !== this.said) this.link.notice(message);
    this.said = message;
  }
}
