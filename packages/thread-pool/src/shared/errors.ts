import { QueueError } from "@threadq/queue-api";

/**
 * A task's worker ended before the task did. The task may have had effects. `cause` is the worker's error, if any.
 * @example
 * ```ts
 * // main.ts
 * const pool = new ThreadPool<void, void>(new URL("./task.js", import.meta.url));
 * await pool.run().catch((error) => console.log(error instanceof WorkerLostError)); // true
 * await pool.close();
 * ```
 *
 * ```ts
 * // task.ts
 * export default () => process.exit(1);
 * ```
 */
export class WorkerLostError extends QueueError {
  /** Always `"ERR_POOL_WORKER_LOST"`. */
  static override readonly code: string = "ERR_POOL_WORKER_LOST";

  static {
    this.prototype.name = "WorkerLostError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   * @param options - The `cause`: the worker's own error.
   */
  constructor(
    message = "The task's worker ended. Run the task again if it is safe to repeat.",
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/**
 * A task ran for longer than its `timeout`, and its worker was ended.
 * @example
 * ```ts
 * // main.ts
 * const pool = new ThreadPool<void, void>(new URL("./task.js", import.meta.url));
 * const run = pool.run(undefined, { timeout: 20 });
 * await run.catch((error) => console.log(error instanceof TaskTimeoutError)); // true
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
export class TaskTimeoutError extends QueueError {
  /** Always `"ERR_POOL_TASK_TIMEOUT"`. */
  static override readonly code: string = "ERR_POOL_TASK_TIMEOUT";

  static {
    this.prototype.name = "TaskTimeoutError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(message = "The task ran out of time, and its worker was ended. Raise timeout, or split the task.") {
    super(message);
  }
}

/**
 * A task was given to a pool that is closed, or was cut off by `destroy()`.
 * @example
 * ```ts
 * // main.ts
 * const pool = new ThreadPool<number, number>(new URL("./task.js", import.meta.url));
 * await pool.close();
 * await pool.run(7).catch((error) => console.log(error instanceof PoolClosedError)); // true
 * ```
 *
 * ```ts
 * // task.ts
 * export default (n: number) => n * n;
 * ```
 */
export class PoolClosedError extends QueueError {
  /** Always `"ERR_POOL_CLOSED"`. */
  static override readonly code: string = "ERR_POOL_CLOSED";

  static {
    this.prototype.name = "PoolClosedError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(message = "The pool is closed. Run tasks before close() or destroy(), or create another pool.") {
    super(message);
  }
}
