/*
 * Calls that were cut short in a thread that lives on. A `vm` timeout unwinds the stack without running `catch` or
 * `finally`, so a call may leave a lock held or a waiter registered, and no death will be reported.
 *
 * A resource therefore counts the calls that are using it. If any is still counted in the event loop's next turn, when
 * the stack is empty, it was cut short, and the resource is released.
 */
import { clock, isNode, perThread } from "@threadq/blocking-api";

export interface Resource {
  users: number;
  /** Gives up whatever this thread holds of it, which may be nothing. No call is using it. */
  abandon(): void;
}

/** The resource that this thread used last in this turn. Holding them all would keep dropped queues alive. */
let latest: Resource | undefined;
/** Earlier ones that still had users: calls that were cut short, or that are further up the stack. */
let suspects: Set<Resource> | undefined;

/** The caller must decrement `users` when it is done. */
export function useResource(resource: Resource): void {
  if (resource !== latest) track(resource);
  resource.users++;
}

function track(resource: Resource): void {
  if (!isNode) return;
  if (latest === undefined) clock.nextTurn(abandonAll);
  else if (latest.users > 0) (suspects ??= new Set()).add(latest);
  latest = resource;
}

function abandonAll(): void {
  const resources = [...(suspects ?? []), latest!];
  latest = suspects = undefined;
  for (const resource of resources) {
    if (resource.users > 0) resource.abandon();
    resource.users = 0;
  }
}

function frame<T>(action: () => T): T {
  // Not a tail call, which an engine may run without this frame.
  const result = action();
  return result;
}

/** Runs code that holds a resource and may call the user's. All copies of the package use the same function. */
export const runGuarded: <T>(action: () => T) => T = perThread("guard.1", () => frame);

/** A trace leaves out all frames above the given function, so it is empty if that is not on the stack. */
function traceBelow(marker: (action: never) => unknown): unknown {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, marker);
  return holder.stack;
}

function seesGuard(): boolean {
  return traceBelow(runGuarded) !== traceBelow(() => {});
}

/**
 * False only if `runGuarded` is surely not on the stack. It tells a callback that re-enters a queue from a call that
 * follows one that was cut short, which no flag can, since nothing would have reset it.
 */
export function mayBeGuarded(): boolean {
  return !isNode || seesGuard() || !runGuarded(seesGuard);
}
