/** The options of a {@link ThreadPool}. */
export interface ThreadPoolOptions {
  /** How many workers to keep. The default is the available parallelism. */
  threads?: number | undefined;
  /** How many tasks may be queued before `run` waits for room. The default is 1,024. */
  capacity?: number | undefined;
  /** How many async tasks one thread overlaps. The default is 1. */
  concurrency?: number | undefined;
  /** Cloned for each worker, where it is `context.workerData`. It may hold shared buffers and queues' handles. */
  workerData?: unknown;
  /** Node's limits for each worker. A function that makes workers passes them to `new Worker` itself. */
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
  /** The export to call, in place of the default one. */
  name?: Name | undefined;
  /** Rejects the call at once. A task that has not begun never begins, and a running one is told by its context. */
  signal?: AbortSignal | undefined;
  /** The milliseconds that a task may take from its start, above 0. Its worker is then ended. */
  timeout?: number | undefined;
}

/** The options of {@link ThreadPool.map}. `name` and `timeout` apply to each task. */
export interface MapOptions<Name extends string = string> extends RunOptions<Name> {
  /** How many inputs may be read ahead of what has been consumed. The default is 64 for each thread. */
  window?: number | undefined;
  /** Whether outputs come in the order of the inputs, as by default, or as they are ready. */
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
  /** Sends a message to the worker. */
  postMessage(message: unknown): void;
  /** Ends the worker. */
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
