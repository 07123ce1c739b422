import { call } from "../instrument/coroutines.js";

export const State = { Runnable: 0, Waiting: 1, Idle: 2, Spinning: 3, Busy: 4, Ended: 5, Dead: 6 };

/** A simulated thread and its event loop. */
export class Thread {
  constructor(number) {
    this.number = number;
    this.reset();
  }

  reset() {
    this.state = State.Ended;
    this.coroutine = undefined;
    this.microtasks = [];
    this.tasks = [];
    /** Whether it has touched no shared memory since its call began. */
    this.fresh = false;
    /** Whether dying now would leave something else behind than dying at the previous point. */
    this.dirty = false;
    /** Whether it was suspended just before a plain store. */
    this.owesWrite = false;
    /** Called when the thread's call or event loop goes to sleep. */
    this.onSleep = undefined;
  }

  start(coroutine) {
    this.coroutine = coroutine;
    this.state = State.Runnable;
  }

  post(task) {
    this.tasks.push(task);
    if (this.state === State.Idle) this.state = State.Runnable;
  }

  /** Runs the event loop until `finished()`. */
  *serve(finished) {
    for (;;) {
      while (this.microtasks.length > 0) yield* call(this.microtasks.shift());
      if (finished()) return;
      if (this.tasks.length > 0) yield* call(this.tasks.shift());
      else {
        this.state = State.Idle;
        this.onSleep?.();
        yield;
        this.dirty = true;
      }
    }
  }
}
