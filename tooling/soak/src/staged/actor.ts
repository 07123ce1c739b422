import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker, type ResourceLimits } from "node:worker_threads";
import { onTestFinished } from "vitest";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { AnyQueue } from "../subject.js";
import { Cue, SCRIPT, type Part, type ScriptData } from "./cues.js";

interface ActorOptions extends Part {
  resourceLimits?: ResourceLimits;
}

/** A worker that makes one call on a queue. It is terminated when the test ends. */
export class Actor {
  readonly worker: Worker;
  /** What the call returns. It rejects if the call throws, or the worker fails. */
  readonly result: Promise<unknown>;
  /** Resolves, to the exit code, once this thread has heard of the worker's end. */
  readonly exit: Promise<number>;
  readonly #cues = new Int32Array(new SharedArrayBuffer(4 * Cue.Count));

  constructor(subject: PreparedSubject, queue: AnyQueue, { resourceLimits, ...options }: ActorOptions) {
    const workerData: ScriptData = { subject: subject.portable, handle: queue.share(), cues: this.#cues, ...options };
    this.worker = new Worker(SCRIPT, { workerData, resourceLimits, execArgv: [] });
    this.result = once(this.worker, "message").then(([result]) => result);
    this.result.catch(() => {});
    this.exit = new Promise((resolve) => this.worker.once("exit", resolve));
    onTestFinished(async () => void (await this.worker.terminate()));
  }

  /** Resolves to an actor once it has got to where its call stops or waits. */
  static async stopped(subject: PreparedSubject, queue: AnyQueue, options: ActorOptions): Promise<Actor> {
    const actor = new Actor(subject, queue, options);
    let ended = false;
    const end = (): boolean => (ended = true);
    Promise.race([actor.result, actor.exit]).then(end, end);
    while (Atomics.load(actor.#cues, Cue.Stopped) === 0) {
      if (ended)
        throw new Error(
          `${options.call[0]} should have stopped, but gave ${await Promise.race([actor.result, actor.exit])}.`,
        );
      await sleep(1);
    }
    return actor;
  }

  /** Lets a stopped actor go on: to its `ending`, if it has one. */
  resume(): void {
    Atomics.store(this.#cues, Cue.Resume, 1);
    Atomics.notify(this.#cues, Cue.Resume);
  }

  /** Whether the call returns within `ms`, during which this thread's event loop stands still. */
  returnsWithin(ms: number): boolean {
    return Atomics.wait(this.#cues, Cue.Returned, 0, ms) !== "timed-out";
  }
}
