// The first message is the reference graph. Each later one names a task.
import { messageOf, Reference } from "@mleb/core";
import { createTasks, type Reply, type Tasks } from "./tasks.ts";

let tasks: Tasks | undefined;
let previous = Promise.resolve();

async function answer(task: (...values: never[]) => unknown, values: never[]): Promise<Reply> {
  try {
    return { value: await task(...values) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener("message", ({ data }) => {
  if (tasks === undefined) {
    tasks = createTasks(new Reference(data.name, data));
    return;
  }
  const task = tasks[data.name as keyof Tasks];
  previous = previous.then(async () => postMessage(await answer(task, data.values)));
});
