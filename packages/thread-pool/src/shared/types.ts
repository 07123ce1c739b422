/** The options of a {@link ThreadPool}. */
export interface ThreadPoolOptions {
  /**
   * How many workers to keep. The default is the available parallelism.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url), { threads: 2 });
   * console.log(pool.stats().threads); // 2
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  threads?: number | undefined;
  /**
   * How many tasks may be queued before `run` waits for room. The default is 1,024.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url), { capacity: 2 });
   * const runs = [1, 2, 3, 4, 5].map((n) => pool.run(n)); // the later ones wait for room
   * console.log(pool.stats().queued <= 2); // true
   * console.log(await Promise.all(runs)); // [ 1, 4, 9, 16, 25 ]
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  capacity?: number | undefined;
  /**
   * How many async tasks one thread overlaps. The default is 1.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<string, string>(new URL("./task.js", import.meta.url), { threads: 1, concurrency: 8 });
   * // The one thread begins the second task while the first is waiting.
   * console.log(await Promise.all([pool.run("a"), pool.run("b")])); // [ 'a', 'b' ]
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * import { setTimeout } from "node:timers/promises";
   *
   * export default (text: string) => setTimeout(10, text);
   * ```
   */
  concurrency?: number | undefined;
  /**
   * Cloned for each worker, where it is `context.workerData`. It may hold shared buffers and queues' handles.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url), { workerData: { rate: 3 } });
   * console.log(await pool.run(7)); // 21
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number, { workerData }: TaskContext) => n * (workerData as { rate: number }).rate;
   * ```
   */
  workerData?: unknown;
  /**
   * Node's limits for each worker. A function that makes workers passes them to `new Worker` itself.
   * @example
   * ```ts
   * // main.ts
   * const resourceLimits = { maxOldGenerationSizeMb: 64 };
   * const pool = new ThreadPool<void, number>(new URL("./task.js", import.meta.url), { resourceLimits });
   * console.log(await pool.run()); // 64
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * import { resourceLimits } from "node:worker_threads";
   *
   * export default () => resourceLimits.maxOldGenerationSizeMb;
   * ```
   */
  resourceLimits?:
    | {
        /** The size of the main heap, in megabytes. */
        maxOldGenerationSizeMb?: number | undefined;
        /** The size of the heap for new objects, in megabytes. */
        maxYoungGenerationSizeMb?: number | undefined;
        /** The size of the range for compiled code, in megabytes. */
        codeRangeSizeMb?: number | undefined;
        /** The size of the stack, in megabytes. */
        stackSizeMb?: number | undefined;
      }
    | undefined;
}

/** The options of {@link ThreadPool.run}. */
export interface RunOptions<Name extends string = string> {
  /**
   * The export to call, in place of the default one.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * console.log(await pool.run(7, { name: "double" })); // 14
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export const double = (n: number) => 2 * n;
   * ```
   */
  name?: Name | undefined;
  /**
   * Rejects the call at once. A task that has not begun never begins, and a running one is told by its context.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<void, void>(new URL("./task.js", import.meta.url));
   * const run = pool.run(undefined, { signal: AbortSignal.timeout(20) });
   * await run.catch((error) => console.log(error.name)); // TimeoutError
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (_: void, context: TaskContext) => {
   *   while (!context.aborted); // one step of a long search
   * };
   * ```
   */
  signal?: AbortSignal | undefined;
  /**
   * The milliseconds that a task may take from its start, above 0. Its worker is then ended.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<void, void>(new URL("./task.js", import.meta.url));
   * await pool.run(undefined, { timeout: 20 }).catch((error) => console.log(error.name)); // TaskTimeoutError
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default () => {
   *   for (;;);
   * };
   * ```
   */
  timeout?: number | undefined;
}

/** The options of {@link ThreadPool.map}. `name` and `timeout` apply to each task. */
export interface MapOptions<Name extends string = string> extends RunOptions<Name> {
  /**
   * How many inputs may be read ahead of what has been consumed. The default is 64 for each thread.
   * @example
   * ```ts
   * // main.ts
   * function* endless() {
   *   for (let n = 1; ; n++) yield n;
   * }
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * for await (const square of pool.map(endless(), { window: 4 })) {
   *   if (square > 10) break;
   *   console.log(square); // 1 4 9
   * }
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  window?: number | undefined;
  /**
   * Whether outputs come in the order of the inputs, as by default, or as they are ready.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * let sum = 0;
   * for await (const square of pool.map([1, 2, 3], { ordered: false })) sum += square;
   * console.log(sum); // 14
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  ordered?: boolean | undefined;
}

/** What {@link ThreadPool.stats} returns. */
export interface PoolStats {
  /** The workers, including those that are still starting. */
  threads: number;
  /** The tasks that wait for a worker: `capacity` at most, since calls that wait for room are not counted. */
  queued: number;
  /** The tasks that have begun and not yet answered, aborted ones included. */
  running: number;
  /** The tasks that have resolved. */
  completed: number;
  /** The tasks that were accepted and have rejected, for any reason. */
  failed: number;
  /** The workers that were started in place of others. */
  restarts: number;
}

/** A task's second argument. */
export interface TaskContext {
  /** Whether the caller has given up. It changes even while the task runs a loop that never yields. */
  readonly aborted: boolean;
  /** Fires when the caller has given up and the task yields. Its reason is an `AbortError`, not the caller's. */
  readonly signal: AbortSignal;
  /** This worker's copy of the pool's `workerData`. */
  readonly workerData: unknown;
}

/** A `Worker` of `node:worker_threads` or a Web Worker, as far as both have the same methods. */
export interface PoolWorker {
  /**
   * Sends a message to the worker.
   * @param message - What the pool has to tell the worker.
   * @example
   * ```ts
   * import { Worker } from "node:worker_threads";
   *
   * const script = 'require("node:worker_threads").parentPort.once("message", process.exit)';
   * const worker = new Worker(script, { eval: true }).on("exit", (code) => console.log(code)); // 7
   * (worker satisfies PoolWorker).postMessage(7);
   * ```
   */
  postMessage(message: unknown): void;
  /**
   * Ends the worker.
   * @example
   * ```ts
   * import { Worker } from "node:worker_threads";
   *
   * const worker = new Worker("for (;;);", { eval: true }).on("exit", () => console.log("ended")); // ended
   * (worker satisfies PoolWorker).terminate();
   * ```
   */
  terminate(): unknown;
}

/** The names of the tasks in a module's type. A function's type stands for a module with that default export. */
export type TaskName<Module> = Module extends (...args: never) => unknown
  ? "default"
  : Module extends Record<string, unknown>
    ? { [Name in keyof Module]: Module[Name] extends (...args: never) => unknown ? Name : never }[keyof Module] & string
    : never;

/** The input of one task in a module's type. */
export type TaskInput<Module, Name = "default"> = [Name] extends [TaskName<Module>]
  ? (Name extends keyof Module ? Module[Name] : Module) extends (...args: infer Args) => unknown
    ? Args extends []
      ? void
      : Args[0]
    : never
  : never;

/** The output of one task in a module's type. */
export type TaskOutput<Module, Name = "default"> = (Name extends keyof Module ? Module[Name] : Module) extends (
  ...args: never
) => infer Output
  ? Awaited<Output>
  : never;
