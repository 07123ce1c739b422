import { invoke } from "@threadq/contract/any-queue";
import type { Thread } from "@threadq/contract/pool";

export type Caller = (method: string, ...args: unknown[]) => unknown;

/** Calls a queue's methods on this thread or on another, so that a scenario can swap the two. */
export function callers(queue: object, thread: Thread): { here: Caller; there: Caller } {
  return {
    here: (method, ...args) => invoke(queue, method, ...args),
    there: (method, ...args) => thread.call(method, ...args),
  };
}
