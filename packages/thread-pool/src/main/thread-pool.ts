import { isAsyncOnly } from "@threadq/blocking-api";
import { requireIterable } from "@threadq/queue-api";
import type {
  MapOptions,
  PoolStats,
  PoolWorker,
  RunOptions,
  TaskInput,
  TaskName,
  TaskOutput,
  ThreadPoolOptions,
} from "../shared/types.js";
import { availableParallelism, launcherOf } from "./launch.js";
import { mapThrough, type Source } from "./map.js";
import { checkMapOptions, checkPoolOptions, readRunOptions } from "./options.js";
import { Scheduler } from "./scheduler.js";

const WINDOW_PER_THREAD = 64;
const NO_OPTIONS: RunOptions = { name: undefined, timeout: undefined, signal: undefined };

/**
 * Runs the functions of a module on worker threads. An idle pool uses no CPU, and lets the process exit.
 *
 * Give it the types of a task's input and output, or the type of the task module alone, as in
 * `ThreadPool<typeof import("./task.js")>`. Then each task has its own types, by its name.
 *
 * @example
 * ```ts
 * // main.ts
 * import { ThreadPool } from "@threadq/thread-pool";
 *
 * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
 * console.log(await pool.run(7)); // 49
 * ```
 *
 * ```ts
 * // task.ts
 * export default (n: number) => n * n;
 * ```
 */
export class ThreadPool<In = unknown, Out = unknown> {
  private readonly scheduler: Scheduler;
  private readonly threads: number;

  /**
   * Starts the workers.
   *
   * @param source - The URL or absolute path of the task file, ESM or CommonJS. In a bundle or a browser, a function that
   * makes a new `Worker`, whose script calls {@link serve}.
   * @param options - How many `threads` to keep, and the pool's other settings.
   * @throws `TypeError` if the source is neither, or an option is unknown or of the wrong type.
   * @throws `RangeError` if a count is not an integer of 1 or more.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url), { threads: 2 });
   * console.log(await pool.run(7)); // 49
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  constructor(source: URL | string | (() => PoolWorker), options: ThreadPoolOptions = {}) {
    checkPoolOptions(options);
    const { threads = availableParallelism(), capacity = 1024, concurrency = 1 } = options;
    // A worker that the pool makes has it from its constructor.
    const workerData = typeof source === "function" ? options.workerData : undefined;
    this.threads = threads;
    this.scheduler = new Scheduler(launcherOf(source, options), { threads, capacity, concurrency, workerData });
  }

  /**
   * Runs a task on a copy of `input`, which is made before this returns, and resolves to a copy of its output. It waits
   * for room while `capacity` tasks are queued. It rejects rather than throws: with the task's own error, the error of a
   * module that cannot load, the signal's reason, or one of these.
   *
   * @param input - The task's first argument.
   * @param options - The `name` of the export to call, a `signal` and a `timeout`.
   * @throws `WorkerLostError` if the task's worker ends, and `TaskTimeoutError` if the task outlasts `timeout`.
   * @throws `PoolClosedError` after `close`, and if `destroy` cuts the task off.
   * @throws `TypeError` if the input or the output cannot be copied, and `RangeError` if it can never fit.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * console.log(await Promise.all([pool.run(2), pool.run(3)])); // [ 4, 9 ]
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  run(input: In, options?: RunOptions): Promise<Out>;
  /**
   * Runs a task of a pool that has its module's type.
   * @param input - The task's first argument.
   * @param options - The `name` of the export to call, a `signal` and a `timeout`.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<typeof import("./task.js")>(new URL("./task.js", import.meta.url));
   * const length: number = await pool.run("four", { name: "measure" });
   * console.log(length); // 4
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export const measure = (text: string) => text.length;
   * ```
   */
  run<Name extends TaskName<In> | "default" = "default">(
    input: TaskInput<In, Name>,
    options?: RunOptions<Name>,
  ): Promise<TaskOutput<In, Name>>;
  run(input: unknown, options?: RunOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.scheduler.submit(input, options === undefined ? NO_OPTIONS : readRunOptions(options), resolve, reject);
    });
  }

  /**
   * Runs a task for each input, and yields the outputs. It reads at most `window` inputs ahead of what has been consumed.
   * Leaving the loop cancels the rest and closes the source. So does an error, which is thrown in its output's place.
   *
   * @param source - The inputs: an iterable or an async one, which may be endless.
   * @param options - Those of `run`, with `window` and `ordered`.
   * @throws `TypeError` or `RangeError` at once, if the source is not iterable or an option is wrong.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * for await (const square of pool.map([1, 2, 3])) console.log(square); // 1 4 9
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  map(source: Iterable<In> | AsyncIterable<In>, options?: MapOptions): AsyncIterableIterator<Out>;
  /**
   * Maps through a task of a pool that has its module's type.
   * @param source - The inputs: an iterable or an async one, which may be endless.
   * @param options - Those of `run`, with `window` and `ordered`.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<typeof import("./task.js")>(new URL("./task.js", import.meta.url));
   * for await (const length of pool.map(["a", "four"], { name: "measure" })) console.log(length); // 1 4
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export const measure = (text: string) => text.length;
   * ```
   */
  map<Name extends TaskName<In> | "default" = "default">(
    source: Iterable<TaskInput<In, Name>> | AsyncIterable<TaskInput<In, Name>>,
    options?: MapOptions<Name>,
  ): AsyncIterableIterator<TaskOutput<In, Name>>;
  map(source: Source, options: MapOptions = {}): AsyncIterableIterator<unknown> {
    if (!isAsyncOnly(source)) requireIterable(source, "source");
    checkMapOptions(options);
    const { name, signal, timeout, window = WINDOW_PER_THREAD * this.threads, ordered = true } = options;
    return mapThrough(this.scheduler, source, { name, signal, timeout, window, ordered });
  }

  /**
   * Figures for monitoring. It takes no lock, and time in proportion to the most tasks that were ever unfinished.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * await pool.run(7);
   * const { queued, completed, failed } = pool.stats();
   * console.log(queued, completed, failed); // 0 1 0
   * await pool.close();
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  stats(): PoolStats {
    return this.scheduler.stats();
  }

  /**
   * Refuses new tasks, waits for those that were given, and ends the workers. It may be called again.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
   * const run = pool.run(7);
   * await pool.close();
   * console.log(await run); // 49
   * ```
   *
   * ```ts
   * // task.ts
   * export default (n: number) => n * n;
   * ```
   */
  close(): Promise<void> {
    return this.scheduler.close();
  }

  /**
   * Rejects every unfinished task with `PoolClosedError`, and ends the workers. It also cuts a `close` short.
   * @example
   * ```ts
   * // main.ts
   * const pool = new ThreadPool<void, void>(new URL("./task.js", import.meta.url));
   * pool.run().catch((error) => console.log(error.name)); // PoolClosedError
   * await pool.destroy();
   * ```
   *
   * ```ts
   * // task.ts
   * export default () => {
   *   for (;;);
   * };
   * ```
   */
  destroy(): Promise<void> {
    return this.scheduler.destroy();
  }
}
