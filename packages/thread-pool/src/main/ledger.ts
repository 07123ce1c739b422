import { addAbortListener, removeAbortListener, Timer } from "@threadq/blocking-api";
import type { TaskId } from "../shared/protocol.js";
import { TaskTable } from "../shared/task-table.js";
import type { RunOptions } from "../shared/types.js";

/** Tickets stay small integers in every engine. */
const LAST_TICKET = 2 ** 30 - 1;

export type Settler = (value: unknown) => void;

export interface Task extends TaskId {
  readonly options: RunOptions;
  readonly resolve: Settler;
  readonly reject: Settler;
  /** An aborted task is settled, but keeps its slot for as long as it runs. */
  isSettled: boolean;
  /** Whether its request has yet to enter the queue. */
  awaitsRoom: boolean;
  listener: { aborted(): void } | undefined;
  timer: Timer | undefined;
}

/** The unfinished tasks of a pool, by slot. It settles each once, and keeps the process alive while there is any. */
export class Ledger {
  readonly table: TaskTable = new TaskTable();
  completed = 0;
  failed = 0;
  private readonly slots: (Task | undefined)[] = [];
  private readonly freeSlots: number[] = [];
  private lastTicket = 0;
  private readonly keepAlive = new Timer(() => {});

  constructor(
    private readonly onAbort: (task: Task, signal: AbortSignal) => void,
    private readonly onEmpty: () => void,
  ) {}

  size(): number {
    return this.slots.length - this.freeSlots.length;
  }

  all(): Task[] {
    return this.slots.filter((task) => task !== undefined);
  }

  find({ slot, ticket }: TaskId): Task | undefined {
    const task = this.slots[slot];
    return task?.ticket === ticket ? task : undefined;
  }

  add(options: RunOptions, resolve: Settler, reject: Settler): Task {
    const wasEmpty = this.size() === 0;
    const task: Task = {
      slot: this.freeSlots.pop() ?? this.slots.length,
      ticket: (this.lastTicket = (this.lastTicket % LAST_TICKET) + 1),
      options,
      resolve,
      reject,
      isSettled: false,
      awaitsRoom: false,
      listener: undefined,
      timer: undefined,
    };
    this.table.open(task);
    this.slots[task.slot] = task;
    if (wasEmpty) this.keepAlive.setBy(Infinity);
    if (options.signal) this.listen(task, options.signal);
    return task;
  }

  /** Does nothing to a task that is settled. */
  settle(task: Task, isOutput: boolean, value: unknown): void {
    if (task.isSettled) return;
    task.isSettled = true;
    if (task.listener) removeAbortListener(task.options.signal!, task.listener);
    if (isOutput) this.completed++;
    else this.failed++;
    (isOutput ? task.resolve : task.reject)(value);
  }

  /** Settles a task and frees its slot. */
  finish(task: Task, isOutput: boolean, value: unknown): void {
    if (this.slots[task.slot] !== task) return;
    task.timer?.clear();
    this.table.free(task.slot);
    this.slots[task.slot] = undefined;
    this.freeSlots.push(task.slot);
    this.settle(task, isOutput, value);
    if (this.size() > 0) return;
    this.keepAlive.clear();
    this.onEmpty();
  }

  private listen(task: Task, signal: AbortSignal): void {
    task.listener = { aborted: () => this.onAbort(task, signal) };
    addAbortListener(signal, task.listener);
  }
}
