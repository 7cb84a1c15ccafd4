import { messageOf } from "@mleb/core";
import type { RedisAddress } from "./address.ts";

export const NOT_REDIS = "what answers there is not a Redis server";

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/WRONGPASS|invalid password/, "the password or the user name is wrong"],
  [/NOAUTH/, "it needs a password, as in redis://:password@host"],
  [/DB index/, "it has no database with that number"],
  [/\bOOM\b/, "it is out of memory"],
  [/ECONNREFUSED/, "the connection was refused. Is Redis running there?"],
  [/ENOTFOUND|EAI_AGAIN/, "the host name was not found"],
  [/EHOSTUNREACH|ENETUNREACH/, "the host cannot be reached"],
  [/ETIMEDOUT|Socket timeout/, "it does not answer"],
  [/ERR_SSL_|before secure TLS/, "TLS failed. Does it need redis:// in place of rediss://?"],
  [/Protocol error|Unknown RESP type/, NOT_REDIS],
];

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
  if (/ECONNRESET|EPIPE|Connection is closed/.test(facts))
    return `it closed the connection${address.tls ? "" : ". Does it need rediss://, for TLS?"}`;
  const text = withoutPassword(messageOf(error), address);
  if (!/CERT|UNABLE_TO_VERIFY/.test(code)) return text;
  return `its TLS certificate is not accepted (${text}). NODE_EXTRA_CA_CERTS can name the file of a private authority`;
}
