// A TCP proxy before a test's Redis, which can cut connections and can be pointed at another server.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export class Relay {
  url = "";
  /** Given what a client sends, the number of bytes of the answer after which to cut, or null. */
  cutAfter: (request: string) => number | null = () => null;
  cuts = 0;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((client) => this.join(client));

  /** Only new connections follow a change of `port`, as with a name in the DNS. */
  constructor(public port: number) {}

  async start() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `redis://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close() {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private join(client: Socket) {
    const redis = connect(this.port, "127.0.0.1");
    let left: number | null = null;
    for (const [socket, other] of [
      [client, redis],
      [redis, client],
    ]) {
      this.sockets.add(socket.setNoDelay());
      socket.on("error", () => {}).on("close", () => other.end());
    }
    client.on("data", (data) => {
      left ??= this.cutAfter(data.toString("latin1"));
      redis.write(data);
    });
    redis.on("data", (data) => {
      client.write(data.subarray(0, left ?? undefined));
      if (left === null) return;
      left -= data.length;
      if (left > 0) return;
      this.cuts++;
      redis.destroy();
    });
  }
}
