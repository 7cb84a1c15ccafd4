import { isIP } from "node:net";
import { RunError } from "@mleb/core";
import { Redis, type RedisOptions } from "ioredis";
import { endsWithin } from "../waiting.ts";
import type { RedisAddress } from "./address.ts";
import { explain, NOT_REDIS } from "./explain.ts";

/** Every key of ours starts with this and a colon. */
export const PREFIX = "mleb";

const CONNECT_MILLISECONDS = 5000;
/** Longer than BullMQ ever blocks on a connection, which is 10 seconds. */
const SILENCE_MILLISECONDS = 30_000;
const REPEAT_MILLISECONDS = 60_000;
const OLDEST_REDIS = "6.2";

export interface LinkRequest {
  readonly redis: RedisAddress;
  readonly onNotice: (message: string) => void;
}

type ClientOptions = Omit<RedisOptions, "replyMapping">;

function optionsFor({ host, port, db, tls, username, password }: RedisAddress): ClientOptions {
  return {
    host,
    port,
    db,
    username,
    password,
    tls: tls ? { servername: isIP(host) ? undefined : host } : undefined,
    // After the start, commands wait for Redis for as long as it takes.
    maxRetriesPerRequest: null,
    retryStrategy: (attempt): number => Math.min(100 * attempt, 1000),
    socketTimeout: SILENCE_MILLISECONDS,
    disconnectTimeout: 200,
    maintNotifications: "disabled",
  };
}

/** BullMQ duplicates a client in order to block on it, and cannot close the copy while Redis is down. */
class Client extends Redis {
  readonly copies: Redis[] = [];

  override duplicate(override?: ClientOptions): Redis {
    const copy = new Redis({ ...this.options, ...override }).on("error", () => {});
    this.copies.push(copy);
    return copy;
  }
}

/** A connection that was good at the start, and comes back by itself after any break. */
export class Link {
  private readonly client: Client;
  private readonly saidAt = new Map<string, number>();
  private isClosed = false;

  private constructor(private readonly request: LinkRequest) {
    this.client = new Client(optionsFor(request.redis));
  }

  /** Connects for as long as `work` takes. */
  static async with<T>(request: LinkRequest, work: (link: Link) => Promise<T>): Promise<T> {
    const link = new Link(request);
    try {
      await link.open();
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

  /** Reports an error that the caller outlives. A broken connection is reported once, by `watch`. */
  readonly warn = (error: unknown): void => {
    const isOutage =
      error instanceof Error && ("code" in error || /Connection is closed/.test(error.message));
    if (!isOutage) this.noticeSparingly(this.describe(error));
  };

  /** An error reply of Redis as a RunError, without the command that it carries; any other as it is. */
  translate(error: unknown): unknown {
    const isReply = error instanceof Error && /^(Reply|Parser|Abort)Error$/.test(error.name);
    return isReply ? new RunError(this.describe(error)) : error;
  }

  private describe(error: unknown): string {
    return `Redis at ${this.label}: ${explain(error, this.request.redis)}`;
  }

  private async open(): Promise<void> {
    // ioredis only emits some faults, such as a database that does not exist, and then carries on.
    const broken = new Promise<never>((_, reject) => {
      this.client.on("error", reject).once("close", () => reject(new Error("Connection is closed")));
    });
    try {
      const checked = this.client.info().then((info) => this.checkServer(`${info}`));
      // A Redis without TLS meets a handshake with silence.
      const hint = this.request.redis.tls ? ". Does it speak TLS?" : "";
      if (!(await endsWithin(CONNECT_MILLISECONDS, Promise.race([broken, checked]))))
        throw new RunError(`it did not answer within ${CONNECT_MILLISECONDS / 1000} seconds${hint}`);
    } catch (error) {
      const cause = error instanceof RunError ? error.message : explain(error, this.request.redis);
      throw new RunError(`cannot connect to Redis at ${this.label}: ${cause}`);
    }
    this.watch();
  }

  private checkServer(info: string): void {
    const field = (name: string): string | undefined =>
      new RegExp(`^${name}:([\\w.-]+)`, "m").exec(info)?.[1];
    const [version, policy = "noeviction"] = [field("redis_version"), field("maxmemory_policy")];
    if (version === undefined) throw new RunError(NOT_REDIS);
    if (version.localeCompare(OLDEST_REDIS, "en", { numeric: true }) < 0)
      throw new RunError(`it has version ${version}, and mleb needs ${OLDEST_REDIS} or later`);
    if (field("cluster_enabled") === "1")
      throw new RunError("it is a node of a Redis Cluster, and mleb needs a single server");
    if (policy !== "noeviction")
      this.notice(
        `Warning: Redis may drop jobs, as its maxmemory-policy is ${policy}. Set it to noeviction.`,
      );
  }

  private watch(): void {
    let isDown = false;
    this.client.on("error", this.warn);
    this.client.on("close", () => {
      if (!isDown) this.notice(`Lost the connection to Redis at ${this.label}. Trying until it is back.`);
      isDown = true;
    });
    this.client.on("ready", () => {
      if (isDown) this.notice(`Connected to Redis at ${this.label} again.`);
      isDown = false;
    });
  }

  private close(): void {
    this.isClosed = true;
    for (const client of [this.client, ...this.client.copies]) client.disconnect();
  }
}
