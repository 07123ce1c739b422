import { createRuntime } from "../instrument/coroutines.js";
import { load } from "../instrument/load.js";
import { createAtomics } from "./atomics.js";

/** One thread's copy of the code under test, and the Node that this copy sees. */
export class Realm {
  #module;
  #globals;
  #randoms = 0;
  /** What `getEnvironmentData` reads. */
  environment = new Map();
  /** The listeners of `process.on("worker")`. */
  workerListeners = [];

  constructor(machine, thread, module) {
    const $ = createRuntime(machine);
    const queueMicrotask = (task) => void thread.microtasks.push(task);
    this.guest = load(new URL("./guest.js", import.meta.url), { $, queueMicrotask }).exports;
    this.idioms = load(new URL("../spec/idioms.js", import.meta.url), { $ }).exports.IDIOMS;

    const clock = (read) =>
      $.routine(function* () {
        if (machine.clockAccess()) yield;
        return read(machine.clock);
      });
    const timer = (fire, ms) =>
      Object.assign(machine.addWait(-1, Math.max(1, ms || 0), fire), { ref() {}, unref() {}, cancelled: false });
    const setTimeout = (task, ms, ...args) => {
      const run = $.routine(function* () {
        if (!handle.cancelled) yield* $.call(task, undefined, ...args);
      });
      const handle = timer(() => thread.post(run), ms);
      return handle;
    };
    const clearTimeout = (handle) => {
      if (handle) handle.cancelled = true;
      machine.endWaits((wait) => wait === handle);
    };
    const workerThreads = {
      threadId: thread.number,
      isMainThread: thread.number === 0,
      getEnvironmentData: (key) => this.environment.get(key),
      setEnvironmentData: (key, value) => this.environment.set(key, value),
    };
    // A real subscription would outlive its schedule.
    const builtIns = { "node:worker_threads": workerThreads, "node:diagnostics_channel": { subscribe() {} } };
    const globals = {
      ...this.guest,
      queueMicrotask,
      setTimeout,
      clearTimeout,
      // Intervals serve only to keep a process alive, so they never fire.
      setInterval: () => timer(undefined, Infinity),
      clearInterval: clearTimeout,
      SharedArrayBuffer: machine.memory.SharedArrayBuffer,
      Atomics: createAtomics(machine, $.routine, () => this.guest.Promise.withResolvers()),
      performance: { timeOrigin: 0, now: clock((ms) => ms) },
      crypto: { getRandomValues: (array) => array.fill(Math.imul(++this.#randoms * 4 + thread.number, 0x9e3779b1)) },
      process: {
        versions: { node: process.versions.node },
        hrtime: clock((ms) => {
          machine.onReading?.(thread, ms);
          return [Math.floor(ms / 1e3), Math.round((ms % 1e3) * 1e6)];
        }),
        getBuiltinModule: (name) => builtIns[name] ?? process.getBuiltinModule(name),
        on: (event, listener) => event === "worker" && this.workerListeners.push(listener),
      },
      // The real ones would keep every schedule's objects until the event loop runs, and depend on the collector.
      WeakRef: class {
        constructor(target) {
          this.target = target;
        }
        deref() {
          return this.target;
        }
      },
      FinalizationRegistry: class {
        register() {}
        unregister() {}
      },
    };
    this.#globals = globals;
    this.#module = load(module, { ...globals, $, globalThis: Object.create(globals) });
    this.exports = this.#module.exports;
  }

  /** Makes this the realm of a thread that has just started, with a copy of its parent's `environment`. */
  restart(environment) {
    this.environment = new Map(environment);
    this.workerListeners = [];
    this.#randoms = environment ? 1000 : 0;
    this.#module.reset(Object.create(this.#globals));
  }
}
