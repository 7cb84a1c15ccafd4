// The first connection, which is checked and, unlike later ones, can be given up.
import { createConnection } from "node:net";
import { RunError } from "@mleb/core";
import { endsWithin, pause } from "../waiting.ts";
import type { RedisAddress } from "./address.ts";
import { checkPermissions, checkServer } from "./checks.ts";
import { Client, endpointOf } from "./client.ts";
import { explain, isHangUp, isPassingRefusal } from "./explain.ts";

const ANSWER_MILLISECONDS = 5000;
/** How long a server may be busy, loading or a replica before a command that was not told to wait gives up. */
const REFUSAL_MILLISECONDS = 3000;
const RETRY_MILLISECONDS = 500;
const GREETING_MILLISECONDS = 500;

export interface LinkRequest {
  readonly redis: RedisAddress;
  readonly onNotice: (message: string) => void;
  /** For how many milliseconds to try a server that is not up yet. */
  readonly wait?: number;
  /** Ends that wait. */
  readonly signal?: AbortSignal;
}

export interface Needs {
  /** Each `Consumer` takes a connection of its own. */
  readonly consumers?: number;
  /** Needs no permission to write, and reports a refusal in place of waiting for it to pass. */
  readonly onlyLooks?: boolean;
}

export class UnreachableError extends RunError {}

class Silence extends RunError {}

/** ioredis only emits some faults, such as a database that does not exist, and then carries on. */
function faultOf(client: Client): Promise<never> {
  return new Promise((_, reject) => {
    client.once("error", reject).once("close", () => reject(new Error("Connection is closed")));
  });
}

/** Returns a warning, if there is one. */
async function check(client: Client, { onlyLooks }: Needs): Promise<string | null> {
  await Promise.all(client.all.map((one) => new Promise((resolve) => one.once("ready", resolve))));
  const warning = await checkServer(client);
  if (!onlyLooks) await checkPermissions(client);
  return warning;
}

/** A full or protected server says so and hangs up. A client that writes first may see only the hanging up. */
function readGreeting(address: RedisAddress): Promise<Error | null> {
  return new Promise((resolve) => {
    const socket = createConnection({ ...endpointOf(address), timeout: GREETING_MILLISECONDS });
    const end = (greeting: Error | null): void => {
      socket.destroy();
      resolve(greeting);
    };
    for (const event of ["timeout", "error", "close"]) socket.on(event, () => end(null));
    socket.on("data", (data) => {
      const [, reply] = /^-(.*)/.exec(`${data}`) ?? [];
      end(reply === undefined ? null : Object.assign(new Error(reply), { name: "ReplyError" }));
    });
  });
}

async function connectOnce(request: LinkRequest, needs: Needs): Promise<Client> {
  const client = new Client(request.redis);
  for (let i = 0; i < (needs.consumers ?? 0); i++) client.addCopy();
  try {
    const checked = Promise.race([...client.all.map(faultOf), check(client, needs)]);
    if (await endsWithin(ANSWER_MILLISECONDS, checked)) {
      const warning = await checked;
      if (warning !== null) request.onNotice(warning);
      return client;
    }
    // A Redis without TLS meets a handshake with silence.
    const hint = request.redis.tls ? ". Does it speak TLS?" : "";
    throw new Silence(`it did not answer within ${ANSWER_MILLISECONDS / 1000} seconds${hint}`);
  } catch (error) {
    // The connections that got through stay open meanwhile, so that a full server is still full.
    const greeting = isHangUp(error) ? await readGreeting(request.redis) : null;
    client.disconnectAll();
    throw greeting ?? error;
  }
}

/** Waiting mends no wrong password, certificate or kind of server. */
function patienceWith(error: unknown, wait: number): number {
  if (isPassingRefusal(error)) return Math.max(wait, REFUSAL_MILLISECONDS);
  // A name with several addresses fails as an AggregateError.
  const isNetwork = error instanceof AggregateError || (error instanceof Error && "syscall" in error);
  return isNetwork || isHangUp(error) || error instanceof Silence ? wait : 0;
}

export async function connect(request: LinkRequest, needs: Needs): Promise<Client> {
  const { redis: address, wait = 0, signal = new AbortController().signal } = request;
  const startedAt = performance.now();
  for (let said = ""; ; ) {
    try {
      const client = await connectOnce(request, needs);
      for (const one of client.all) one.resends = !needs.onlyLooks;
      return client;
    } catch (error) {
      const cause = error instanceof RunError ? error.message : explain(error, address);
      const left = startedAt + patienceWith(error, wait) - performance.now();
      if (left > 0 && wait > 0 && cause !== said)
        request.onNotice(`Waiting for Redis at ${address.label}: ${cause}`);
      said = cause;
      if (left > 0) await pause(Math.min(left, RETRY_MILLISECONDS), signal);
      if (left <= 0 || signal.aborted)
        throw new UnreachableError(`cannot connect to Redis at ${address.label}: ${cause}`);
    }
  }
}
