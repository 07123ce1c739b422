import { builtIn, clock, perThread } from "@threadq/blocking-api";
import { describeValue, IllegalStateError } from "@threadq/queue-api";
import { asMessage, type Message } from "../shared/protocol.js";
import type { TaskContext } from "../shared/types.js";
import { handlersOf } from "./handlers.js";
import { Runner } from "./runner.js";

interface Parent {
  post(message: Message): void;
  listen(onData: (data: unknown) => void, onError: () => void): void;
}

/**
 * Makes this worker run a pool's tasks. Call it once, in the script of a worker that a {@link ThreadPool}'s function
 * makes, when the script is ready for them.
 *
 * @param handler - The task, or an object of tasks by name, such as a module's namespace.
 * @throws `TypeError` if `handler` is neither.
 * @throws `IllegalStateError` outside a worker, or if this worker serves already.
 * @example
 * ```ts
 * // main.ts
 * import { Worker } from "node:worker_threads";
 *
 * const pool = new ThreadPool<number, number>(() => new Worker(new URL("./worker.js", import.meta.url)));
 * console.log(await pool.run(7)); // 49
 * await pool.close();
 * ```
 *
 * ```ts
 * // worker.ts
 * serve((n: number) => n * n);
 * ```
 */
export function serve<In>(handler: ((input: In, context: TaskContext) => unknown) | object): void {
  if (Object(handler) !== handler) {
    throw new TypeError(`serve() takes a function or an object of functions, not ${describeValue(handler)}.`);
  }
  const parent = findParent();
  const state = perThread("thread-pool.1", () => ({ isServing: false }));
  if (state.isServing) {
    throw new IllegalStateError(
      "serve() was called twice. A task file that a pool loads by its URL exports its tasks, and does not call it.",
    );
  }
  state.isServing = true;
  handlersOf(handler).then((handlers) => {
    let started: Promise<Runner | void> | undefined;
    const tell = (method: "wake" | "stop"): void => void started?.then((runner) => runner?.[method]());
    const receive = (data: unknown): void => {
      const message = asMessage(data);
      if (message?.threadq === "setup") started ??= Runner.start(message.setup, handlers, crash).catch(crash);
      else if (message?.threadq === "wake") tell("wake");
    };
    parent.listen(receive, () => tell("stop"));
    // A browser drops the messages that come before there is a listener, so the worker speaks first.
    parent.post({ threadq: "ready" });
  }, crash);
}

/** A rejection would not reach the parent in a browser. */
function crash(error: unknown): void {
  clock.nextTurn(() => {
    throw error;
  });
}

function findParent(): Parent {
  const port = builtIn("node:worker_threads")?.parentPort;
  if (port) return { post: (message) => port.postMessage(message), listen: (onData) => port.on("message", onData) };
  const scope = globalThis as unknown as EventTarget & { postMessage(message: unknown): void };
  if (!("WorkerGlobalScope" in scope)) {
    throw new IllegalStateError("serve() was called outside a worker. Call it in the script of a pool's Worker.");
  }
  return {
    post: (message) => scope.postMessage(message),
    listen(onData, onError) {
      scope.addEventListener("message", (event) => onData((event as { data?: unknown }).data));
      // The pool ends a worker that has an uncaught error, and it must hold no lease by then.
      scope.addEventListener("error", (event) => clock.nextTurn(() => event.defaultPrevented || onError()));
    },
  };
}
