// Runs the mathematics in a Web Worker, so that the page never freezes.
import type { Atlas } from "@mleb/discovery";
import type { Reply, Tasks } from "./worker/tasks.ts";

export function embedded<T>(id: string): T {
  return JSON.parse(document.getElementById(id)?.textContent ?? "");
}

let scriptUrl: string | undefined;

export class Engine {
  private worker: Worker | null = null;
  /** A worker answers in the order in which it was asked. */
  private readonly waiting: ((reply: Reply) => void)[] = [];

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
      this.worker.postMessage({ name, values });
    });
  }

  /** Gives up whatever is still being computed. Its promises never settle. */
  abandon(): void {
    if (this.waiting.splice(0).length === 0) return;
    this.worker?.terminate();
    this.worker = null;
  }

  private start(): Worker {
    scriptUrl ??= URL.createObjectURL(
      new Blob([embedded<string>("worker-script")], { type: "text/javascript" }),
    );
    const worker = new Worker(scriptUrl);
    worker.addEventListener("message", ({ data }) => {
      if (worker === this.worker) this.waiting.shift()?.(data);
    });
    worker.addEventListener("error", () => {
      this.worker = null;
      for (const answer of this.waiting.splice(0))
        answer({ error: "this browser did not run the page's Web Worker" });
    });
    worker.postMessage(this.reference);
    return worker;
  }
}
