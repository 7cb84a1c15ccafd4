import { isIPv6 } from "node:net";
import { InputError } from "@mleb/core";

interface Credentials {
  readonly username?: string;
  readonly password?: string;
}

/** A server has either a host and a port, or the `path` of a Unix socket. */
type Server = ({ readonly host: string; readonly port: number } | { readonly path: string }) & {
  /** The URL without its user and password: the only form that is ever shown. */
  readonly label: string;
  readonly db: number;
  readonly tls: boolean;
};

export type RedisAddress = Server & Credentials;

export const NO_SENTINEL = "mleb does not support Redis Sentinel: give the address of the primary";
export const NO_CLUSTER = "mleb does not support Redis Cluster: it needs a single server";

const DEFAULT_PORT = 6379;
/** A longer path would be cut short, and then name another socket. */
const MAX_PATH_BYTES = process.platform === "linux" ? 107 : 103;

// The credentials run to the last "@", so a password may hold @ : / ? and # as they are.
const TCP_URL = /^((?:redis|valkey)s?):\/\/(?:(.*)@)?([^@]*)$/is;
const SERVER_PARTS = /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::(\d+))?(?:\/(\d{0,9}))?$/i;
const SOCKET_URL = /^(?:(?:redis|valkey)\+)?unix:(?:\/\/(?:([^/].*)?@)?)?(\/.*)$/is;
const SOCKET_PARTS = /^([^?]+)(?:\?db=(\d{1,9}))?$/;

/** Any part of a malformed URL may be the password, so none is quoted. */
function fault(reason: string): InputError {
  return new InputError(
    `the Redis URL ${reason}; its form is redis://[[user]:password@]host[:port][/database], or rediss:// for TLS, or unix://[[user]:password@]/path[?db=N]`,
  );
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A lone word is the user if the password comes from elsewhere, and otherwise the password, as in redis-cli. */
function readCredentials(text: string, otherPassword: string): Credentials {
  const whole = text.includes(":") ? text : otherPassword === "" ? `:${text}` : `${text}:`;
  const colon = whole.indexOf(":");
  return {
    username: decode(whole.slice(0, colon)) || undefined,
    password: decode(whole.slice(colon + 1)) || otherPassword || undefined,
  };
}

function readHost(scheme: string, text: string): Server {
  if (text.includes(","))
    throw new InputError(`the Redis URL has a list of servers, but ${NO_SENTINEL}; and ${NO_CLUSTER}`);
  const [, name, ip, digits, database] = SERVER_PARTS.exec(text) ?? [];
  if (name === undefined && !isIPv6(ip ?? "")) throw fault("has no valid host, port and database number");
  const [port, db] = [Number(digits ?? DEFAULT_PORT), Number(database ?? 0)];
  if (port < 1 || port > 65_535) throw fault("has a port outside 1 to 65535");
  const label = `${scheme}://${name ?? `[${ip}]`}:${port}${db === 0 ? "" : `/${db}`}`;
  return { label, host: name ?? ip, port, db, tls: scheme === "rediss" || scheme === "valkeys" };
}

function socketAt(path: string, db: number): Server {
  if (Buffer.byteLength(path) > MAX_PATH_BYTES)
    throw new InputError(`the path of a Unix socket has at most ${MAX_PATH_BYTES} bytes`);
  return { label: `unix://${path}${db === 0 ? "" : `?db=${db}`}`, path, db, tls: false };
}

function readSocket(text: string): Server {
  const [, path, database] = SOCKET_PARTS.exec(text) ?? [];
  if (path === undefined) throw fault('takes only db=N after "?"');
  if (path.startsWith("//")) throw fault("needs the whole path of the socket, as in unix:///run/redis.sock");
  return socketAt(decode(path), Number(database ?? 0));
}

function readUrl(url: string): [credentials: string | undefined, server: Server] {
  if (url === "") throw fault("is empty");
  if (/^\.{0,2}\/(?!\/)/.test(url)) return [undefined, { ...socketAt(url, 0), label: url }];
  if (/^[\w+-]*sentinel[\w+-]*:\/\//i.test(url)) throw new InputError(NO_SENTINEL);
  if (/^[\w+-]*cluster[\w+-]*:\/\//i.test(url)) throw new InputError(NO_CLUSTER);
  if (/[?&]password=/i.test(url)) throw fault('takes no password after "?"');
  const socket = SOCKET_URL.exec(url);
  if (socket) return [socket[1], readSocket(socket[2])];
  const [, scheme, credentials, server] = TCP_URL.exec(url) ?? [];
  if (scheme === undefined)
    throw fault("must start with redis://, rediss://, valkey://, valkeys:// or unix:///");
  if (server.includes("?")) throw fault('takes no options after "?"');
  return [credentials, readHost(scheme.toLowerCase(), server)];
}

/** `otherPassword` is used, as it is, if the URL has none. */
export function parseRedisUrl(url: string, otherPassword = ""): RedisAddress {
  const [credentials = "", server] = readUrl(url.trim());
  return { ...server, ...readCredentials(credentials, otherPassword) };
}
