// A Redis of one's own on a free loopback port, for the tests and the benchmark.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { findTool } from "./tools.ts";

export const REDIS_SERVER = findTool("redis-server");

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class RedisServer {
  port = 0;
  process: ChildProcess | null = null;

  /** `settings` come after the defaults, and so replace them. */
  constructor(
    private readonly dir: string,
    private readonly settings: (port: number) => readonly string[] = () => [],
  ) {}

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  /** On the same port as before, if it has run before. */
  async start(): Promise<this> {
    const isFirst = this.port === 0;
    for (let attempt = 1; ; attempt++) {
      if (isFirst) this.port = await freePort();
      const log = await this.launch();
      if (log === null) return this;
      // Another process can take the port meanwhile.
      if (attempt === 20) throw new Error(`redis-server did not start:\n${log}`);
    }
  }

  async stop(signal: NodeJS.Signals = "SIGKILL"): Promise<void> {
    const server = this.process;
    this.process = null;
    if (server?.kill(signal)) await once(server, "close");
  }

  /** Null once it is ready, or else what it printed. */
  private launch(): Promise<string | null> {
    if (REDIS_SERVER === null)
      throw new Error("redis-server is missing. On Debian: apt-get install redis-server");
    const defaults = ["--bind", "127.0.0.1", "--port", `${this.port}`, "--dir", this.dir, "--save", ""];
    const server = spawn(REDIS_SERVER, [...defaults, ...this.settings(this.port)]);
    this.process = server;
    let log = "";
    return new Promise((resolve) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          log += text;
          if (/ready to accept connections/i.test(log)) resolve(null);
        });
      }
      server.on("close", () => resolve(log));
    });
  }
}
