// The ways in which a round's victims end. `endings.ts` has the parent's part in each, and `fate.ts` the victim's.
import type { PreparedSubject } from "@threadq/contract/subject";

interface Traits {
  /**
   * The round has one victim. The parent calls the queue or waits for that victim, and meanwhile could not terminate a
   * second one that had stopped under a lock.
   */
  alone?: true;
  /** The way starts at a tripwire. */
  wired?: true;
  /** It needs a `BlockingQueue`. */
  blocking?: true;
}

const TRAITS = {
  terminate: {},
  removeAllListeners: {},
  "exit listener": { alone: true },
  "error listener": { alone: true },
  "message listener": { alone: true, wired: true },
  interrupt: { alone: true, blocking: true },
  close: { alone: true, blocking: true },
  fail: { alone: true, blocking: true },
  "vm timeout, then more calls": { alone: true, wired: true },
  "vm timeout, then idle": { alone: true, wired: true },
  pause: { alone: true },
} satisfies Record<string, Traits>;

export type Way = keyof typeof TRAITS;

export const traitsOf = (way: Way): Traits => TRAITS[way];
/** Whether the way leaves the queue closed. */
export const closes = (way: Way): boolean => way === "close" || way === "fail";
/** The cause in the way `fail`. */
export const CAUSE = "The round is over.";
export const isVmTimeout = (way: Way): boolean => way.startsWith("vm timeout");

/** The ways that a class can meet in this runtime. All but the first are about how Node reports a thread's end. */
export function waysOf(subject: PreparedSubject): Way[] {
  if ("bun" in process.versions || "deno" in process.versions) return ["terminate"];
  return (Object.keys(TRAITS) as Way[])
    .filter((way) => !traitsOf(way).blocking || subject.is("BlockingQueue"))
    .filter((way) => way !== "pause" || process.platform !== "win32");
}
