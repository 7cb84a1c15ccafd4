// Runs the mathematics in a Web Worker, so that the page never freezes.
import type { Atlas } from "@mleb/discovery";
import type { Reply, Tasks } from "./worker/tasks.ts";

export function embedded<T>(id: string): T {
  return JSON.parse(document.getElementById(id)?.textContent ?? "");
}

let scriptUrl: Promise<string> | undefined;

/** The worker's script is most of the file, so it is kept as gzip in base64. */
async function unpackScript(): Promise<string> {
  const text = atob(embedded<string>("worker-script"));
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const script = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return URL.createObjectURL(new Blob([await new Response(script).blob()], { type: "text/javascript" }));
}

export class Engine {
  private worker: Promise<Worker> | null = null;
  /** A worker answers in the order in which it was asked. Each worker has its own list. */
  private waiting: ((reply: Reply) => void)[] = [];

  constructor(private readonly reference: Atlas["reference"]) {}

  run<Name extends keyof Tasks>(
    name: Name,
    ...values: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      this.waiting.push((reply) =>
        "error" in reply ? reject(new Error(reply.error)) : resolve(reply.value as never),
      );
      this.worker.then((worker) => worker.postMessage({ name, values }), reject);
    });
  }

  /** Gives up whatever is still being computed. Its promises never settle. */
  abandon(): void {
    if (this.waiting.splice(0).length === 0) return;
    this.worker?.then((worker) => worker.terminate());
    this.worker = null;
  }

  private async start(): Promise<Worker> {
    const waiting: typeof this.waiting = [];
    this.waiting = waiting;
    scriptUrl ??= unpackScript();
    const worker = new Worker(await scriptUrl);
    worker.addEventListener("message", ({ data }) => waiting.shift()?.(data));
    worker.addEventListener("error", () => {
      if (this.waiting === waiting) this.worker = null;
      for (const answer of waiting.splice(0))
        answer({ error: "this browser did not run the page's Web Worker" });
    });
    worker.postMessage(this.reference);
    return worker;
  }
}
