import { call, type Callable, type Coroutine } from "../instrument/coroutines.js";
import type { Access } from "./races.js";

export enum State {
  Runnable,
  Waiting,
  Idle,
  Spinning,
  Busy,
  Ended,
  Dead,
}

/** A simulated thread and its event loop. */
export class Thread {
  state = State.Ended;
  coroutine: Coroutine | undefined;
  microtasks: Callable[] = [];
  tasks: Callable[] = [];
  /** Whether it has touched no shared memory since its call began. */
  fresh = false;
  /** Whether dying now would leave something else behind than dying at the previous point. */
  dirty = false;
  /** The plain access just before which it was suspended. */
  owed: Access | undefined;
  /** Called when the thread's call or event loop goes to sleep. */
  onSleep: (() => void) | undefined;

  constructor(readonly number: number) {}

  reset(): void {
    this.state = State.Ended;
    this.coroutine = this.onSleep = this.owed = undefined;
    this.microtasks = [];
    this.tasks = [];
    this.fresh = this.dirty = false;
  }

  start(coroutine: Coroutine): void {
    this.coroutine = coroutine;
    this.state = State.Runnable;
  }

  post(task: Callable): void {
    this.tasks.push(task);
    if (this.state === State.Idle) this.state = State.Runnable;
  }

  /** Runs the event loop until `finished()`. */
  *serve(finished: () => boolean): Coroutine {
    for (;;) {
      while (this.microtasks.length > 0) yield* call(this.microtasks.shift()!);
      if (finished()) return;
      if (this.tasks.length > 0) yield* call(this.tasks.shift()!);
      else {
        this.state = State.Idle;
        this.onSleep?.();
        yield;
        this.dirty = true;
      }
    }
  }
}
