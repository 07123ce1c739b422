/*
 * Calls that were cut short in a thread that lives on. A `vm` timeout unwinds the stack without running `catch` or
 * `finally`, so a call may leave a lock held or a waiter registered, and no death will be reported.
 *
 * A call therefore notes what it is about to hold, and crosses that out when it ends. Whatever is still noted when the
 * stack is empty belongs to no call, and is released.
 */
import { isNode, perThread } from "@threadq/blocking-api";
import type { ThreadRegistry } from "./registry.js";

export interface Resource {
  /** Gives up whatever this thread holds of it, which may be nothing. No call is using it. */
  abandon(): void;
}

/** Resources that a later call found still noted: left behind, or in use further up the stack. */
let suspects = new Set<Resource>();
const listening = new WeakSet<ThreadRegistry>();
let noted: Resource | undefined;

export function noteHeld(resource: Resource): void {
  if (noted !== undefined) suspect(noted);
  noted = resource;
}

export function noteReleased(): void {
  noted = undefined;
}

/** Abandons the resource once the stack is empty. */
export function suspect(resource: Resource): void {
  if (suspects.size === 0) void Promise.resolve().then(abandonAll);
  suspects.add(resource);
}

function abandonAll(): void {
  if (noted !== undefined) suspects.add(noted);
  noted = undefined;
  const resources = suspects;
  suspects = new Set();
  for (const resource of resources) resource.abandon();
}

/** Makes this thread check what it holds whenever another has waited long for one of its locks. */
export function answerProbes(registry: ThreadRegistry): void {
  if (!isNode || typeof Atomics.waitAsync !== "function" || listening.has(registry)) return;
  listening.add(registry);
  const { words, probeWord } = registry;
  const listen = (): void => {
    // The wait does not keep the process alive.
    void Promise.resolve(Atomics.waitAsync(words, probeWord, 0).value).then(() => {
      abandonAll();
      listen();
    });
  };
  listen();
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
