import { messageOf } from "@mleb/core";
import { NO_CLUSTER, NO_SENTINEL, type RedisAddress } from "./address.ts";

export const NOT_REDIS = "what answers there is not a Redis server";

type Causes = readonly (readonly [RegExp, string])[];

/** Replies of a server that has done nothing with the command, and may take it later. */
const PASSING_REFUSALS: Causes = [
  [/\bREADONLY\b/, "it is a read-only replica, and mleb needs the primary"],
  [/\b(MASTERDOWN|UNBLOCKED)\b/, "it is a replica, and mleb needs the primary"],
  [/\bBUSY\b/, "it is busy with a script"],
  [/\bLOADING\b/, "it is loading its data"],
  [/\bNOREPLICAS\b/, "it takes no writes, as too few of its replicas are connected"],
  [/\bMISCONF\b/, "it takes no writes, as it cannot save to its disk"],
  [/\bTRYAGAIN\b/, "it asks to be tried again"],
  [/max number of clients/, "it has reached its limit of connections (maxclients)"],
];

const CAUSES: Causes = [
  ...PASSING_REFUSALS,
  [
    /DENIED .* protected mode/,
    "it is in protected mode, which admits no other machine until it has a password",
  ],
  [/in cluster mode|\b(MOVED|CLUSTERDOWN|CROSSSLOT)\b/, NO_CLUSTER],
  [/unknown command .select/i, NO_SENTINEL],
  [/WRONGPASS|invalid password/, "the password or the user name is wrong"],
  [/NOAUTH/, "it needs a password, as in redis://:password@host"],
  [/DB index/, "it has no database with that number"],
  [/\bOOM\b/, "it is out of memory"],
  [/ECONNREFUSED/, "the connection was refused. Is Redis running there?"],
  [/connect ENOENT/, "there is no such socket. Is Redis running there?"],
  [/connect EACCES/, "the permission to connect was denied"],
  [/ENOTFOUND|EAI_AGAIN/, "the host name was not found"],
  [/EHOSTUNREACH|ENETUNREACH/, "the host cannot be reached"],
  [/ETIMEDOUT|Socket timeout/, "it does not answer"],
  [/ERR_SSL_|before secure TLS/, "TLS failed. Does it need redis:// in place of rediss://?"],
  [/Protocol error|Unknown RESP type/, NOT_REDIS],
];

export function isPassingRefusal(error: unknown): boolean {
  const isReply = error instanceof Error && error.name === "ReplyError";
  return isReply && PASSING_REFUSALS.some(([pattern]) => pattern.test(error.message));
}

export function isHangUp(error: unknown): boolean {
  return /ECONNRESET|EPIPE|Connection is closed/.test(messageOf(error));
}

/** A server that does not know a command repeats its arguments, and may cut the password short there. */
function withoutPassword(text: string, { password }: RedisAddress): string {
  const withoutArguments = text.replace(/,? with args beginning with.*/s, "");
  return password ? withoutArguments.replaceAll(password, "***") : withoutArguments;
}

/** What went wrong between a library and Redis, in words that never hold the password. */
export function explain(error: unknown, address: RedisAddress): string {
  const code = error instanceof Error && "code" in error ? `${error.code}` : "";
  const facts = `${code} ${messageOf(error)}`;
  const known = CAUSES.find(([pattern]) => pattern.test(facts));
  if (known) return known[1];
  if (isHangUp(error)) {
    const hint = address.tls ? ". Has it reached maxclients?" : ". Does it need rediss://, for TLS?";
    return `it closed the connection${"path" in address ? "" : hint}`;
  }
  const text = withoutPassword(messageOf(error), address);
  if (/NOPERM|ACL failure|user executing the script/.test(text)) return `its ACL refuses a command (${text})`;
  if (!/CERT|UNABLE_TO_VERIFY/.test(code)) return text;
  return `its TLS certificate is not accepted (${text}). NODE_EXTRA_CA_CERTS can name the file of a private authority`;
}
