// What the parent does to end a victim, in each of the ways.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Placement, Thread, WorkerEvent } from "./crew.js";
import type { AnyQueue } from "./subject.js";
import { CAUSE, type Way } from "./ways.js";

export interface Scene {
  thread: Thread;
  queue: AnyQueue;
  /** Settles when the victim's role ends. */
  done: Promise<unknown>;
  /** Resolves once the victim has tripped, or lived its time. */
  spent(): Promise<void>;
  /** Calls the queue as a user's listener might. */
  useQueue(): void;
  placement: Placement;
  pauseMs: number;
}

/** Half of the time after which a call that waits for a lock throws. */
const PROMPT_MS = 5000;
/** Long enough for a thread that waits for a lock to look at its owner twice. */
const LOOKS_MS = 50;

function promptly(what: string, action: () => void): void {
  const start = performance.now();
  action();
  const ms = performance.now() - start;
  if (ms > PROMPT_MS) throw new Error(`${what} held up the parent for ${ms.toFixed()} ms.`);
}

async function terminate({ thread, spent }: Scene): Promise<void> {
  await spent();
  await thread.terminate();
}

/** Resolves once a listener for `event` has used the queue. */
function useQueueOn(event: WorkerEvent, { thread, placement, useQueue }: Scene): Promise<void> {
  return new Promise((resolve, reject) => {
    thread.listeners!.arm(event, placement, () => {
      try {
        resolve(promptly(`The ${event} listener`, useQueue));
      } catch (error) {
        reject(error);
      }
    });
  });
}

/** The victim ends by itself. Terminating it then only waits for its exit. */
const outlive = (event: WorkerEvent) => async (scene: Scene) => {
  await useQueueOn(event, scene);
  await scene.thread.terminate();
};

const terminateThen =
  (method: "interrupt" | "close" | "fail") =>
  async ({ thread, queue, spent }: Scene) => {
    await spent();
    const exit = thread.terminate();
    promptly(`${method}()`, () => queue[method](CAUSE));
    await exit;
  };

/**
 * Stops every thread of this process for `ms`. The child is detached, so that Ctrl-C cannot leave the process stopped.
 */
async function pauseProcess(ms: number): Promise<void> {
  const script = `kill -STOP ${process.pid} && sleep ${ms / 1000}; kill -CONT ${process.pid}`;
  const [code] = await once(spawn("sh", ["-c", script], { detached: true, stdio: "ignore" }), "exit");
  if (code !== 0) throw new Error(`The process could not be paused: sh exited with ${code}.`);
}

/** Each resolves when the survivors should be able to go on. After a `vm` timeout the victim is still alive. */
export const ENDINGS: Record<Way, (scene: Scene) => Promise<unknown>> = {
  terminate,
  async removeAllListeners({ thread, spent }) {
    await spent();
    thread.listeners!.removeAll();
    await thread.terminate();
  },
  "exit listener": (scene) => Promise.all([useQueueOn("exit", scene), terminate(scene)]),
  "error listener": outlive("error"),
  "message listener": outlive("message"),
  interrupt: terminateThen("interrupt"),
  close: terminateThen("close"),
  fail: terminateThen("fail"),
  "vm timeout, then more calls": ({ done }) => done,
  "vm timeout, then idle": ({ done }) => done,
  async pause({ thread, spent, pauseMs }) {
    await spent();
    await sleep(LOOKS_MS);
    await pauseProcess(pauseMs);
    await sleep(LOOKS_MS);
    await thread.terminate();
  },
};
