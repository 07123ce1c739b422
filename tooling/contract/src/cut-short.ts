// A `vm` timeout unwinds the stack without running `catch` or `finally`, and the thread lives on.
import { runInNewContext } from "node:vm";

/**
 * Has a timeout stop an action where it calls `hang`, and returns the queue that it was using. A timeout that comes
 * sooner has missed that point, so the stage is set afresh with a longer one.
 */
export function cutShort<Q>(stage: (hang: () => void) => [queue: Q, action: () => unknown]): Q {
  for (let timeout = 10; ; timeout *= 2) {
    let state = "staging";
    const [queue, action] = stage(() => {
      if (state !== "running") return;
      state = "hung";
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    });
    state = "running";
    try {
      runInNewContext("action()", { action }, { timeout });
      throw new Error("The action ended without hanging.");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
    if (state === "hung") return queue;
    state = "missed";
  }
}
