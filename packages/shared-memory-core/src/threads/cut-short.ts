/*
 * Calls that were cut short in a thread that lives on. A `vm` timeout unwinds the stack without running `catch` or
 * `finally`, so a call may leave a lock held or a waiter registered, and no death will be reported.
 *
 * A call therefore notes what it is about to hold, and crosses that out when it ends. Whatever is still noted when the
 * stack is empty belongs to no call, and is released.
 */
import { clock, isNode, perThread } from "@threadq/blocking-api";

export interface Resource {
  /** Gives up whatever this thread holds of it, which may be nothing. No call is using it. */
  abandon(): void;
}

/** Resources that were still noted when a later call began: left behind, or in use further up the stack. */
let suspects = new Set<Resource>();
let noted: Resource | undefined;
let isCheckDue = false;

export function noteHeld(resource: Resource): void {
  if (noted !== undefined || !isCheckDue) suspect(noted);
  noted = resource;
}

export function noteReleased(): void {
  noted = undefined;
}

/** Abandons the resource, and whatever is noted then, in the event loop's next turn. */
export function suspect(resource: Resource | undefined): void {
  if (isNode && !isCheckDue) clock.nextTurn(abandonAll);
  isCheckDue = true;
  if (isNode && resource !== undefined) suspects.add(resource);
}

function abandonAll(): void {
  const resources = noted === undefined ? suspects : suspects.add(noted);
  suspects = new Set();
  noted = undefined;
  isCheckDue = false;
  for (const resource of resources) resource.abandon();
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
