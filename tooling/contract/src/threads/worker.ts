import { parentPort, workerData } from "node:worker_threads";
import type { QueueHandle } from "@threadq/shared-memory-core";
import { invoke, type AnyQueue } from "../any-queue.js";
import { load } from "../subject.js";
import type { Reply, Request, WorkerData } from "./messages.js";
import * as tasks from "./tasks.js";

const { subject: portable, sleeps } = workerData as WorkerData;
const port = parentPort!;

// No public method tells that a thread sleeps, and scenarios need to know. The package loads after this.
const { wait } = Atomics;
Atomics.wait = (...args: unknown[]) => {
  Atomics.add(sleeps, 0, 1);
  return Reflect.apply(wait, Atomics, args);
};

let queue: AnyQueue<unknown> | undefined;

async function attach(_previous: unknown, handle: QueueHandle<unknown>, functions?: string): Promise<void> {
  const subject = await load(portable);
  if (functions === "any") queue = subject.attachAny(handle);
  else queue = subject.type.attach(handle, functions ? { ...(await import(functions)) } : undefined);
}

const TASKS = { ...tasks, attach };

/** Every task by name. Each takes the attached queue, and then the arguments of its request. */
export type Tasks = Omit<typeof TASKS, "lapElement">;

port.on("message", async ({ id, task, args }: Request) => {
  try {
    port.postMessage({ id, value: await invoke(TASKS, task, queue, ...args) } satisfies Reply);
  } catch (error) {
    const { name, message, stack } = error as Error;
    port.postMessage({ id, error: { name, message, stack } } satisfies Reply);
  }
});
