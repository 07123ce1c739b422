import { QueueError } from "@threadq/queue-api";

/** A task's worker ended before the task did. The task may have had effects. `cause` is the worker's error, if any. */
export class WorkerLostError extends QueueError {
  /** Always `"ERR_POOL_WORKER_LOST"`. */
  static override readonly code: string = "ERR_POOL_WORKER_LOST";

  static {
    this.prototype.name = "WorkerLostError";
  }

  /** Creates the error. */
  constructor(
    message = "The task's worker ended. Run the task again if it is safe to repeat.",
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A task ran for longer than its `timeout`, and its worker was ended. */
export class TaskTimeoutError extends QueueError {
  /** Always `"ERR_POOL_TASK_TIMEOUT"`. */
  static override readonly code: string = "ERR_POOL_TASK_TIMEOUT";

  static {
    this.prototype.name = "TaskTimeoutError";
  }

  /** Creates the error. */
  constructor(message = "The task ran out of time, and its worker was ended. Raise timeout, or split the task.") {
    super(message);
  }
}

/** A task was given to a pool that is closed, or was cut off by `destroy()`. */
export class PoolClosedError extends QueueError {
  /** Always `"ERR_POOL_CLOSED"`. */
  static override readonly code: string = "ERR_POOL_CLOSED";

  static {
    this.prototype.name = "PoolClosedError";
  }

  /** Creates the error. */
  constructor(message = "The pool is closed. Run tasks before close() or destroy(), or create another pool.") {
    super(message);
  }
}
