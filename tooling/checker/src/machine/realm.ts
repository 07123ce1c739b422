import { promisify } from "node:util";
import { createRuntime, type Callable, type Routine } from "../instrument/coroutines.js";
import { load, type Loaded } from "../instrument/load.js";
import type * as Idioms from "../spec/idioms.js";
import type { QueueClass, Subject } from "../subject.js";
import { createAtomics } from "./atomics.js";
import { createBuffer } from "./buffer.js";
import type * as Guest from "./guest.js";
import type { Machine, Wait } from "./machine.js";
import type { Thread } from "./thread.js";

interface Timer extends Wait {
  ref(): void;
  unref(): void;
  cancelled: boolean;
}

/** One thread's copy of the code under test, and the Node that this copy sees. */
export class Realm {
  readonly guest: typeof Guest;
  readonly idioms: typeof Idioms.IDIOMS;
  readonly exports: Record<string, QueueClass>;
  readonly #module: Loaded<Realm["exports"]>;
  readonly #globals: object;
  readonly #builtIns: Record<string, object | undefined>;
  #randoms = 0;
  /** What `getEnvironmentData` reads. */
  environment = new Map<unknown, unknown>();
  /** The subscribers to the diagnostics channel that announces workers. */
  workerListeners: Routine[] = [];

  constructor(machine: Machine, thread: Thread, { module, standalone }: Subject) {
    const $ = createRuntime(machine);
    const queueMicrotask = (task: Callable): void => void thread.microtasks.push(task);
    this.guest = load<typeof Guest>(new URL("./guest.ts", import.meta.url), { $, queueMicrotask }).exports;
    this.idioms = load<typeof Idioms>(new URL("../spec/idioms.ts", import.meta.url), { $ }).exports.IDIOMS;

    const clock = (read: (ms: number) => unknown): Routine =>
      $.routine(function* () {
        if (machine.clockAccess()) yield;
        return read(machine.clock);
      });
    const timer = (fire: () => void, ms?: number): Timer =>
      Object.assign(machine.addWait(-1, Math.max(1, ms || 0), fire), { ref() {}, unref() {}, cancelled: false });
    const setTimeout = (task: Callable, ms?: number, ...args: unknown[]): Timer => {
      const run = $.routine(function* () {
        if (!handle.cancelled) yield* $.call(task, undefined, ...args);
      });
      const handle = timer(() => thread.post(run), ms);
      return handle;
    };
    const clearTimeout = (handle?: Timer): void => {
      if (handle) handle.cancelled = true;
      machine.endWaits((wait) => wait === handle);
    };
    const setImmediate = (task: Callable): void => thread.post(task);
    // Node's own timers have this getter, by which the packages know that they are not fakes.
    for (const real of [setTimeout, setImmediate]) Object.defineProperty(real, promisify.custom, { get: () => real });
    const performance = { timeOrigin: 0, now: clock((ms) => ms) };
    this.#builtIns = {
      "node:worker_threads": {
        Worker: class {},
        threadId: thread.number,
        isMainThread: thread.number === 0,
        getEnvironmentData: (key: unknown) => this.environment.get(key),
        setEnvironmentData: (key: unknown, value: unknown) => this.environment.set(key, value),
      },
      "node:diagnostics_channel": { subscribe: (_: string, listener: Routine) => this.workerListeners.push(listener) },
      "node:timers": { setTimeout, clearTimeout, setImmediate },
      "node:perf_hooks": { performance },
      // The real ones would call back from code that cannot be suspended.
      "node:async_hooks": undefined,
    };
    const globals = {
      ...this.guest,
      queueMicrotask,
      setTimeout,
      clearTimeout,
      // Intervals serve only to keep a process alive, so they never fire.
      setInterval: () => timer(() => {}, Infinity),
      clearInterval: clearTimeout,
      SharedArrayBuffer: machine.memory.SharedArrayBuffer,
      Buffer: createBuffer(machine, $.routine),
      Atomics: createAtomics(machine, $.routine, () => this.guest.Promise.withResolvers()),
      performance,
      crypto: {
        getRandomValues: (array: Int32Array) => array.fill(Math.imul(++this.#randoms * 4 + thread.number, 0x9e3779b1)),
      },
      process: {
        versions: { node: process.versions.node },
        uptime: clock((ms) => {
          machine.settings.onReading?.(thread, ms);
          return ms / 1e3;
        }),
        getBuiltinModule: (name: string) => this.#builtIn(name),
      },
      // The real ones would keep every schedule's objects until the event loop runs, and depend on the collector.
      WeakRef: class {
        constructor(private readonly target: object) {}
        deref(): object {
          return this.target;
        }
      },
      FinalizationRegistry: class {
        register(): void {}
        unregister(): void {}
      },
    };
    this.#globals = globals;
    this.#module = load(module, { ...globals, $, globalThis: Object.create(globals) }, !standalone);
    this.exports = this.#module.exports;
  }

  /** Makes this the realm of a thread that has just started, with a copy of its parent's `environment`. */
  restart(environment?: Map<unknown, unknown>): void {
    this.environment = new Map(environment);
    this.workerListeners = [];
    this.#randoms = environment ? 1000 : 0;
    this.#module.reset(Object.create(this.#globals));
  }

  /** A module is a new object each time, since the packages keep a thread's state on one. */
  #builtIn(name: string): object | undefined {
    if (!(name in this.#builtIns)) return process.getBuiltinModule(name);
    return this.#builtIns[name] && { ...this.#builtIns[name] };
  }
}
