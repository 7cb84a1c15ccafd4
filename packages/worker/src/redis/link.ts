import { RunError } from "@mleb/core";
import type { Redis } from "ioredis";
import type { Client } from "./client.ts";
import { connect, type LinkRequest, type Needs } from "./connect.ts";
import { explain, isPassingRefusal } from "./explain.ts";
import { PREFIX } from "./keys.ts";

export type { LinkRequest };

const REPEAT_MILLISECONDS = 60_000;

/** A connection that was good at the start, and comes back by itself after any break. */
export class Link {
  private readonly saidAt = new Map<string, number>();
  private isClosed = false;

  private constructor(
    private readonly request: LinkRequest,
    private readonly client: Client,
  ) {
    this.watch();
  }

  /** Connects for as long as `work` takes. */
  static async with<T>(request: LinkRequest, needs: Needs, work: (link: Link) => Promise<T>): Promise<T> {
    const link = new Link(request, await connect(request, needs));
    try {
      return await work(link);
    } catch (error) {
      throw link.translate(error);
    } finally {
      link.close();
    }
  }

  get redis(): Redis {
    return this.client;
  }

  get label(): string {
    return this.request.redis.label;
  }

  /** For BullMQ's classes, whose own checks of the server would warn once per connection. */
  get queueOptions(): { connection: Redis; prefix: string; skipVersionCheck: true } {
    return { connection: this.client, prefix: PREFIX, skipVersionCheck: true };
  }

  notice(message: string): void {
    if (!this.isClosed) this.request.onNotice(message);
  }

  /** For what may happen many times a second: the same message comes once a minute at most. */
  noticeSparingly(message: string): void {
    const now = performance.now();
    for (const [said, at] of this.saidAt) if (now - at > REPEAT_MILLISECONDS) this.saidAt.delete(said);
    if (this.saidAt.has(message)) return;
    this.saidAt.set(message, now);
    this.notice(message);
  }

  /** Reports an error that the caller outlives. Outages and refusals are reported by `watch`. */
  readonly warn = (error: unknown): void => {
    const isOutage =
      error instanceof Error && ("code" in error || /Connection is closed/.test(error.message));
    if (!isOutage && !isPassingRefusal(error)) this.noticeSparingly(this.describe(error));
  };

  /** An error reply of Redis as a RunError, without the command that it carries; any other as it is. */
  translate(error: unknown): unknown {
    const isReply = error instanceof Error && /^(Reply|Parser|Abort)Error$/.test(error.name);
    return isReply ? new RunError(this.describe(error)) : error;
  }

  private describe(error: unknown): string {
    return `Redis at ${this.label}: ${explain(error, this.request.redis)}`;
  }

  private watch(): void {
    let isDown = false;
    this.client.on("error", this.warn);
    this.client.on("close", () => {
      if (this.client.isMoving) return;
      if (!isDown) this.notice(`Lost the connection to Redis at ${this.label}. Trying until it is back.`);
      isDown = true;
    });
    this.client.on("ready", () => {
      if (isDown) this.notice(`Connected to Redis at ${this.label} again.`);
      isDown = false;
    });
    for (const client of this.client.all) {
      let refusal = "";
      client.on("refused", (error) => {
        if (this.describe(error) !== refusal)
          this.noticeSparingly(`${this.describe(error)}. Trying until that passes.`);
        refusal = this.describe(error);
      });
      client.on("served", () => {
        if (refusal !== "") this.noticeSparingly(`Redis at ${this.label} takes commands again.`);
        refusal = "";
      });
    }
  }

  private close(): void {
    this.isClosed = true;
    this.client.disconnectAll();
  }
}
