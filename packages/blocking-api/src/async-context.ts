import { builtIn } from "./runtime.js";

/** @internal */
export interface AsyncContext {
  runInAsyncScope<This, T>(action: (this: This) => T, self: This): T;
}

const NO_CONTEXT: AsyncContext = { runInAsyncScope: (action, self) => action.call(self) };
const hooks = /* @__PURE__ */ builtIn("node:async_hooks");

/**
 * The caller's `AsyncLocalStorage` stores. A pending call is resumed by other callers and by timers, and the generator,
 * getters and codec that it then runs must still see its own.
 * @internal
 */
export function captureAsyncContext(): AsyncContext {
  return hooks ? new hooks.AsyncResource("threadq") : NO_CONTEXT;
}
