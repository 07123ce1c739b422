import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { afterAll, afterEach, onTestFinished, vi } from "vitest";
import * as api from "../dist/index.js";
import { pack } from "./fixtures/kinds.js";

export const startWorker = (name, workerData) =>
  new Worker(new URL(`./fixtures/${name}.js`, import.meta.url), { workerData, execArgv: [] });

const peer = startWorker("peer");
afterAll(() => peer.terminate());
afterEach(() => vi.restoreAllMocks());

/** Has another thread make a call. */
export const remotely = (queue, ...call) => peer.postMessage([pack(queue), ...call]);

/** Has another thread hold a queue's locks, until the test ends or calls the function that this resolves to. */
export async function holdLocks(queue) {
  const cue = new Int32Array(new SharedArrayBuffer(4));
  const release = () => {
    Atomics.store(cue, 0, 1);
    Atomics.notify(cue, 0);
  };
  onTestFinished(release);
  remotely(queue, "holdLocks", cue);
  await once(peer, "message");
  return release;
}

/** Runs `action` once, just as this thread next goes to sleep. Returns the timeouts of its sleeps from now on. */
export function onSleep(action) {
  vi.restoreAllMocks();
  const { wait } = Atomics;
  const timeouts = [];
  vi.spyOn(Atomics, "wait").mockImplementation((words, index, value, ms) => {
    // A sleep for a lock is shorter.
    if (ms > 0.01 && timeouts.push(ms) === 1) action();
    return wait(words, index, value, ms);
  });
  return timeouts;
}

/** Both forms as async functions. Each runs `meanwhile` once it has begun to wait. */
export const FORMS = {
  async select(queues, options, meanwhile) {
    if (meanwhile) onSleep(meanwhile);
    return api.select(queues, options);
  },
  selectAsync(queues, options, meanwhile) {
    const pending = api.selectAsync(queues, options);
    meanwhile?.();
    return pending;
  },
};
