import { isIPv6 } from "node:net";
import { InputError } from "@mleb/core";

export interface RedisAddress {
  /** The URL without its user and password: the only form that is ever shown. */
  readonly label: string;
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly tls: boolean;
  readonly username?: string;
  readonly password?: string;
}

const DEFAULT_PORT = 6379;

// The credentials run to the last "@", so a password may hold @ : / ? and # as they are.
const URL_PARTS = /^(rediss?):\/\/(?:(.*)@)?([^@]*)$/is;
const SERVER_PARTS = /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::(\d+))?(?:\/(\d{0,9}))?$/i;

/** Any part of a malformed URL may be the password, so none is quoted. */
function fault(reason: string): InputError {
  return new InputError(
    `the Redis URL ${reason}; its form is redis://[[user]:password@]host[:port][/database], or rediss:// for TLS`,
  );
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    return text;
  }
}

/** Without a colon the credentials are a password, as redis-cli has it. */
function readCredentials(text: string): Pick<RedisAddress, "username" | "password"> {
  const colon = text.indexOf(":");
  return { username: decode(text.slice(0, Math.max(0, colon))), password: decode(text.slice(colon + 1)) };
}

/** `otherPassword` is used, as it is, if the URL has none. */
export function parseRedisUrl(url: string, otherPassword?: string): RedisAddress {
  if (url.trim() === "") throw fault("is empty");
  const [, scheme, credentials = "", server] = URL_PARTS.exec(url.trim()) ?? [];
  if (scheme === undefined) throw fault("must start with redis:// or rediss://");
  if (server.includes("?") || /[?&]password=/i.test(credentials)) throw fault('takes no options after "?"');
  const [, name, ip, digits, database] = SERVER_PARTS.exec(server) ?? [];
  if (name === undefined && !isIPv6(ip ?? "")) throw fault("has no valid host, port and database number");
  const [port, db] = [Number(digits ?? DEFAULT_PORT), Number(database ?? 0)];
  if (port < 1 || port > 65_535) throw fault("has a port outside 1 to 65535");
  const { username, password = otherPassword || undefined } = readCredentials(credentials);
  return {
    label: `${scheme.toLowerCase()}://${name ?? `[${ip}]`}:${port}${db === 0 ? "" : `/${db}`}`,
    host: name ?? ip,
    port,
    db,
    tls: scheme.toLowerCase() === "rediss",
    username,
    password,
  };
}
