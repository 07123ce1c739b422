/* The pool's side of the protocol in shared/protocol.ts. */
import { clock, isNode, Timer, TimeSlice } from "@threadq/blocking-api";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { QueueError } from "@threadq/queue-api";
import { ReliableQueue } from "@threadq/reliable-queue";
import { PoolClosedError, TaskTimeoutError, WorkerLostError } from "../shared/errors.js";
import type { Reply, Request } from "../shared/protocol.js";
import { explainRefusal } from "../shared/refusal.js";
import type { PoolStats, PoolWorker, RunOptions } from "../shared/types.js";
import { BriefWait } from "./brief-wait.js";
import { Ledger, type Settler, type Task } from "./ledger.js";
import { Supervisor, type SupervisorListener } from "./supervisor.js";

const BARRIER: Reply = { slot: -1, ticket: 0 };
const REPLIES_AT_ONCE = 256;
/** Whether the pool's thread may use the plain forms. Only Node sees, while it waits for a lock, that the owner has died. */
const MAY_WAIT_FOR_LOCKS = isNode;
/** The ledger keeps the process alive. */
const UNREF = { ref: false };

interface Settings {
  threads: number;
  capacity: number;
  concurrency: number;
  workerData: unknown;
}

export class Scheduler implements SupervisorListener {
  private readonly requests: ReliableQueue<Request>;
  private readonly replies = new LinkedBlockingQueue<Reply>({ name: "pool replies" });
  private readonly ledger = new Ledger(
    (task, signal) => this.abortBy(task, signal),
    () => this.stopIfDone(),
  );
  private readonly supervisor: Supervisor;
  /** What to do at each barrier that is on its way. */
  private readonly atBarriers: (() => void)[] = [];
  private pendingPuts = 0;
  /** Set by the first `close`. */
  private closed: Promise<void> | undefined = undefined;
  private onStop: ((stopped: Promise<void>) => void) | undefined = undefined;
  private isStopped = false;

  constructor(launch: () => PoolWorker, { threads, capacity, concurrency, workerData }: Settings) {
    this.requests = new ReliableQueue<Request>({ name: "pool requests", ...(capacity !== Infinity && { capacity }) });
    const queues = { requests: this.requests.share(), replies: this.replies.share() };
    const shared = { ...queues, table: this.ledger.table.buffer, concurrency, workerData };
    this.supervisor = new Supervisor(threads, launch, shared, this);
    this.receive().catch(this.breakDown);
  }

  /** Throws if the pool takes no tasks. Otherwise exactly one of the two functions is called, perhaps at once. */
  submit(input: unknown, options: RunOptions, resolve: Settler, reject: Settler): Task {
    if (this.closed) throw new PoolClosedError();
    this.supervisor.requireWorker();
    const task = this.ledger.add(options, resolve, reject);
    const { slot, ticket } = task;
    const { name, timeout = Infinity } = options;
    const isTimed = timeout !== Infinity;
    const request = name === undefined && !isTimed ? { slot, ticket, input } : { slot, ticket, input, name, isTimed };
    try {
      if (this.offer(request)) this.supervisor.announce();
      else this.put(task, request);
    } catch (error) {
      this.ledger.finish(task, false, explainRefusal(error, "input"));
    }
    return task;
  }

  abort(task: Task, reason: unknown): void {
    if (task.isSettled) return;
    const worker = this.ledger.table.abort(task);
    if (worker !== 0 && this.supervisor.wake(worker)) this.ledger.settle(task, false, reason);
    else this.ledger.finish(task, false, reason);
  }

  stats(): PoolStats {
    const { ledger, supervisor } = this;
    const tasks = ledger.all();
    const unclaimed = tasks.filter(({ slot }) => ledger.table.workerOf(slot) === 0);
    return {
      threads: supervisor.size(),
      queued: unclaimed.filter(({ awaitsRoom }) => !awaitsRoom).length,
      running: tasks.length - unclaimed.length,
      completed: ledger.completed,
      failed: ledger.failed,
      restarts: supervisor.restarts,
    };
  }

  close(): Promise<void> {
    this.closed ??= new Promise((resolve) => (this.onStop = resolve));
    this.stopIfDone();
    return this.closed;
  }

  destroy(): Promise<void> {
    const closed = this.close();
    this.rejectAll(new PoolClosedError("destroy() cut the task off. Use close() to let tasks finish."));
    return closed;
  }

  lost(worker: number, cause: unknown): void {
    this.afterReplies(() => {
      for (const task of this.ledger.all()) {
        if (this.ledger.table.revoke(task.slot, worker)) this.rejectAsLost(task, cause);
      }
    });
  }

  leasesReturned(): void {
    if (this.isStopped) return;
    this.requests.drainDeadLettersAsync().then((letters) => {
      this.supervisor.announce();
      for (const { value, attempts } of letters) {
        const task = this.ledger.find(value);
        if (!task || !this.ledger.table.withdraw(task)) continue;
        this.rejectAsLost(task, new Error(`${attempts} workers ended while they received the task's input.`));
      }
    }, this.breakDown);
  }

  deserted(cause: unknown): void {
    this.afterReplies(() => {
      if (this.supervisor.size() === 0) this.rejectAll(cause);
    });
  }

  private abortBy(task: Task, signal: AbortSignal): void {
    const { ledger } = this;
    // A running task may stop the moment it is told. Its worker must not then find another with the same signal.
    if (ledger.table.workerOf(task.slot) !== 0) {
      for (const other of ledger.all()) {
        if (other.options.signal === signal && ledger.table.withdraw(other)) ledger.finish(other, false, signal.reason);
      }
    }
    this.abort(task, signal.reason);
  }

  /** The fast way in. */
  private offer(request: Request): boolean {
    try {
      return MAY_WAIT_FOR_LOCKS && this.pendingPuts === 0 && this.requests.offer(request);
    } catch (error) {
      if (error instanceof QueueError) return false;
      throw error;
    }
  }

  private put(task: Task, request: Request): void {
    const end = (): void => {
      this.pendingPuts--;
      task.awaitsRoom = false;
      this.supervisor.announce();
    };
    this.pendingPuts++;
    task.awaitsRoom = true;
    this.requests.putAsync(request, { signal: task.options.signal, ref: false }).then(end, (error) => {
      end();
      this.abort(task, explainRefusal(error, "input"));
    });
  }

  private async receive(): Promise<void> {
    const briefly = new BriefWait(() => this.replies.pollMany(REPLIES_AT_ONCE));
    const slice = TimeSlice.get();
    const next = (): Promise<Reply[]> => {
      const early = MAY_WAIT_FOR_LOCKS && this.ledger.size() === 1 && briefly.wait();
      return early ? slice.resolve(early) : this.replies.takeManyAsync(REPLIES_AT_ONCE, UNREF);
    };
    for (;;) {
      this.readAll(await next());
      // The callers go first. One that runs a task at a time has then given its next, and has nothing else to do.
      await undefined;
    }
  }

  private readAll(replies: Reply[]): void {
    const { ledger } = this;
    for (const reply of replies) {
      if (reply.slot === BARRIER.slot) {
        this.atBarriers.shift()!();
        continue;
      }
      // A dismissed worker may still answer.
      const task = ledger.find(reply);
      if (!task) continue;
      if ("output" in reply) ledger.finish(task, true, reply.output);
      else if ("error" in reply) ledger.finish(task, false, reply.error);
      else this.startTimer(task);
    }
  }

  /** Runs `action` once the replies that have been sent so far are read. */
  private afterReplies(action: () => void): void {
    if (this.isStopped) return;
    this.atBarriers.push(action);
    this.replies.putAsync(BARRIER, UNREF).catch(this.breakDown);
  }

  private startTimer(task: Task): void {
    const timeout = task.options.timeout!;
    task.timer = new Timer(() => {
      const worker = this.ledger.table.expire(task.slot);
      if (worker === 0) return;
      const error = new TaskTimeoutError(
        `A task ran for more than ${timeout} ms, and its worker was ended. Raise timeout, or split the task.`,
      );
      this.supervisor.replace(worker, error);
      this.ledger.finish(task, false, error);
    });
    task.timer.setBy(clock.now() + timeout);
  }

  private rejectAsLost(task: Task, cause: unknown): void {
    const text = (cause as Partial<Error> | null | undefined)?.message ?? cause;
    const reason = typeof text === "string" ? ` (${text})` : "";
    const message = `The task's worker was lost${reason}. Run the task again if it is safe to repeat.`;
    this.ledger.finish(task, false, new WorkerLostError(message, { cause }));
  }

  private rejectAll(error: unknown): void {
    const tasks = this.ledger.all();
    // No task may begin while others are being rejected.
    for (const task of tasks) this.ledger.table.withdraw(task);
    for (const task of tasks) this.ledger.settle(task, false, error);
    for (const task of tasks) this.ledger.finish(task, false, error);
  }

  /** A queue has stalled, or has been closed because the pool has stopped. */
  private readonly breakDown = (error: unknown): void => {
    void this.close();
    this.rejectAll(error);
  };

  private stopIfDone(): void {
    if (!this.closed || this.isStopped || this.ledger.size() > 0) return;
    this.isStopped = true;
    const keepAlive = new Timer(() => {});
    keepAlive.setBy(Infinity);
    this.onStop!(this.supervisor.stop().finally(() => keepAlive.clear()));
    this.requests.close();
    this.replies.close();
  }
}
