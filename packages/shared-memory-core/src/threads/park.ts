import { clock } from "@threadq/blocking-api";
import { membership } from "./membership.js";
import type { ThreadRegistry } from "./registry.js";

/** How soon a parked thread looks again whether a worker that has announced its end has stopped. */
const ENDING_MS = 1;

/**
 * Sleeps until this thread is unparked, or until `time` on the clock. It may return early.
 * @param unparks The value of the thread's wait word from before it last looked at what it waits for.
 */
export function park(registry: ThreadRegistry, unparks: number, time: number): void {
  const ms = time === Infinity ? Infinity : time - clock.now();
  Atomics.wait(registry.words, registry.waitWord, unparks, membership.noticeEndings() ? Math.min(ms, ENDING_MS) : ms);
}
