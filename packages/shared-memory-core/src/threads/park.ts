import { clock } from "@threadq/blocking-api";
import { membership } from "./membership.js";
import type { ThreadRegistry } from "./registry.js";

/** How soon a parked thread looks again whether a worker that has announced its end has stopped. */
const ENDING_MS = 1;
/** How often it looks whether one has been terminated. */
const DEATH_MS = 500;

/**
 * Sleeps until this thread is unparked, or until `time` on the clock. It may return early.
 *
 * A parked thread hears no events of its workers, and other threads may be waiting for its news of them. So it looks at
 * them itself.
 * @param unparks The value of the thread's wait word from before it last looked at what it waits for.
 */
export function park(registry: ThreadRegistry, unparks: number, time: number): void {
  const limit = membership.noticeEndings() ? ENDING_MS : membership.hasWorkers() ? DEATH_MS : Infinity;
  const ms = time === Infinity ? limit : Math.min(time - clock.now(), limit);
  const result = Atomics.wait(registry.words, registry.waitWord, unparks, ms);
  if (result === "timed-out" && ms === DEATH_MS) membership.reportStopped(registry);
}
