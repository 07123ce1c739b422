/*
 * Deaths in a browser, which has no exit event. A worker holds a Web Lock for life, and the browser frees it only after
 * the worker's script has stopped.
 *
 * 1. A worker takes an exclusive lock, named after a random number.
 * 2. Once that is granted, it takes a slot in a registry under that number, and announces its arrival.
 * 3. Every other thread of the registry then asks for the same lock. Whoever is granted it marks the worker dead.
 *
 * So a number is in a slot only while its lock is held, or after its worker's end. A watcher that comes late is
 * granted the lock at once, and rightly.
 *
 * No watcher is special, since any may be blocked or may die. They ask in shared mode, so that one that is granted the
 * lock while it is blocked keeps it from no other. One thread that returns to its event loop is enough.
 */
import { clock } from "@threadq/blocking-api";
import { randomWord, workerThreads } from "./host.js";
import type { ThreadRegistry } from "./registry.js";

interface LockManager {
  request(
    name: string,
    options: { mode?: "shared"; ifAvailable?: boolean },
    onGranted: (lock: object | null) => unknown,
  ): Promise<unknown>;
}

/** How often a watcher looks for arrivals where there is no `Atomics.waitAsync`. */
const POLL_MS = 250;

/** Only a browser's locks will do. Deno frees a terminated worker's lock while its script still runs. */
function lockManager(): LockManager | undefined {
  return workerThreads ? undefined : (globalThis as { navigator?: { locks?: LockManager } }).navigator?.locks;
}

const nameOf = (thread: number): string => `threadq.thread${thread}`;

/**
 * Takes a lock that this thread never gives up. Resolves to the thread's number, which is negative unlike any that a
 * runtime gives out, or to 0 if it gets no lock.
 *
 * A window takes none. It cannot be terminated in a call, and a frame's code can still be called after its locks are freed.
 */
export async function holdLifeLock(): Promise<number> {
  const locks = lockManager();
  if (!locks || !("WorkerGlobalScope" in globalThis)) return 0;
  const thread = -randomWord();
  try {
    const isHeld = await new Promise<boolean>((resolve, reject) => {
      const keep = (lock: object | null): unknown => (resolve(lock !== null), lock && new Promise(() => {}));
      locks.request(nameOf(thread), { ifAvailable: true }, keep).catch(reject);
    });
    // Otherwise another thread of this origin has drawn the same number.
    return isHeld ? thread : holdLifeLock();
  } catch {
    // The origin is opaque, or the user has denied it storage.
    return 0;
  }
}

/** Reports to `registry` the death of each thread that holds a lock for life, for as long as this thread lives. */
export function watchLifeLocks(registry: ThreadRegistry): void {
  const locks = lockManager();
  if (!locks) return;
  let watched = new Set<number>();
  let seen = 0;

  const look = (): void => {
    // Read before the slots, so that no later arrival is missed.
    const arrivals = registry.arrivals();
    if (arrivals !== seen) {
      const present = new Set(registry.otherThreads().filter((thread) => thread < 0));
      for (const thread of present) {
        if (watched.has(thread)) continue;
        // A refusal proves nothing, and leaves the death to the other watchers.
        locks.request(nameOf(thread), { mode: "shared" }, () => void registry.markDead(thread)).catch(() => {});
      }
      [watched, seen] = [present, arrivals];
    }
    if (typeof Atomics.waitAsync === "function") void registry.nextArrival(seen).then(look);
    else clock.after(POLL_MS, look);
  };
  look();
}
