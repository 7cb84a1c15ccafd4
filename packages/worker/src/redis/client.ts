import { isIP } from "node:net";
import { type Command, Redis, type RedisOptions } from "ioredis";
import type { RedisAddress } from "./address.ts";
import { isPassingRefusal } from "./explain.ts";

/** Longer than BullMQ ever blocks on a connection, which is 10 seconds. */
const SILENCE_MILLISECONDS = 30_000;
const RESEND_MILLISECONDS = 400;

/** These belong to one connection, and the next one sends its own. */
const OF_ONE_CONNECTION = new Set(["hello", "auth", "select", "quit"]);

/** How ioredis gives up on a pipeline that was cut, and on a script that the server lacks twice over. */
const DROPPED = /^(Command aborted due to connection close|NOSCRIPT)/;

type Stream = Parameters<Redis["sendCommand"]>[1];

export function endpointOf(address: RedisAddress): { path: string } | { host: string; port: number } {
  return "path" in address ? { path: address.path } : { host: address.host, port: address.port };
}

function optionsFor(address: RedisAddress): Omit<RedisOptions, "replyMapping"> {
  const { db, tls, username, password } = address;
  const servername = "host" in address && !isIP(address.host) ? address.host : undefined;
  return {
    ...endpointOf(address),
    db,
    username,
    password,
    tls: tls ? { servername } : undefined,
    // After the start, commands wait for Redis for as long as it takes.
    maxRetriesPerRequest: null,
    retryStrategy: (attempt): number => Math.min(100 * attempt, 1000),
    socketTimeout: SILENCE_MILLISECONDS,
    disconnectTimeout: 200,
    maintNotifications: "disabled",
    // These need INFO and CLIENT, which an ACL may withhold. A server that is still loading refuses commands.
    enableReadyCheck: false,
    disableClientInfo: true,
  };
}

/**
 * A connection whose commands can outlast every fault that passes. ioredis resends a lone command that was
 * cut off, but neither the rest of a pipeline nor a command that was refused. All of ours may run twice.
 *
 * It emits "refused" with each such reply, and "served" when a refused command has got through.
 */
export class Client extends Redis {
  /** Off during the checks at the start, which want the first answer. */
  resends = false;
  /** The connection is being closed from this side, to look for the new primary. */
  isMoving = false;
  private readonly guarded = new WeakSet<Command>();
  private readonly copies: Client[] = [];
  private copiesInUse = 0;

  constructor(private readonly address: RedisAddress) {
    super(optionsFor(address));
    this.on("error", () => {}).on("connecting", () => {
      this.isMoving = false;
    });
  }

  /** This connection and its copies. */
  get all(): Client[] {
    return [this, ...this.copies];
  }

  /** Opens a copy ahead of its use, so that a server without room for it is noticed at the start. */
  addCopy(): Client {
    const copy = new Client(this.address);
    copy.resends = this.resends;
    this.copies.push(copy);
    return copy;
  }

  /** BullMQ duplicates a client in order to block on it, and cannot close the copy while Redis is down. */
  override duplicate(): Redis {
    return this.copies[this.copiesInUse++] ?? this.addCopy();
  }

  disconnectAll(): void {
    for (const client of this.all) client.disconnect();
  }

  override sendCommand(command: Command, stream?: Stream): unknown {
    if (this.resends && !OF_ONE_CONNECTION.has(command.name) && !this.guarded.has(command))
      this.guard(command);
    return super.sendCommand(command, stream);
  }

  private guard(command: Command): void {
    const { reject } = command;
    let wasRefused = false;
    const resendOrReject = (error: Error): void => {
      if (isPassingRefusal(error)) {
        if (!wasRefused) command.promise.then(this.served, () => {});
        wasRefused = true;
        this.refused(error);
      } else if (!DROPPED.test(error.message)) {
        reject.call(command, error);
        return;
      }
      // A script wraps `reject` each time that it is written, which hours of refusals would pile up.
      command.reject = resendOrReject;
      setTimeout(() => this.sendCommand(command), RESEND_MILLISECONDS);
    };
    command.reject = resendOrReject;
    this.guarded.add(command);
  }

  private readonly served = (): void => {
    this.emit("served");
  };

  /** After a failover the address may lead to another server, but only on a new connection. */
  private refused(error: Error): void {
    this.emit("refused", error);
    if (!/\b(READONLY|MASTERDOWN)\b/.test(error.message) || this.status !== "ready" || this.isMoving) return;
    this.isMoving = true;
    this.disconnect(true);
  }
}
