import type { PortableSubject } from "@threadq/contract/subject";
import type { Handle } from "../subject.js";

/** What the worker of an `Actor` does. */
export interface Part {
  /** The method's name and its arguments. */
  call: [method: string, ...args: unknown[]];
  /**
   * `equals` runs under the locks, "grow" is just after the buffer has grown, and a number is just before the call's
   * atomic operation of that index. By default, wherever the call waits.
   */
  stopIn?: "equals" | "grow" | number;
  /** What the thread does when it is resumed. */
  ending?: "exit" | "throw" | "exhaust";
  /** For each thread to put between the test and the call, whether it loads the package. */
  parents?: boolean[];
}

export interface ScriptData extends Part {
  subject: PortableSubject;
  handle: Handle;
  cues: Int32Array;
}

/** The shared words through which a test and its worker tell each other how far they are. */
export const Cue = { Stopped: 0, Resume: 1, Returned: 2, Count: 3 } as const;

export const SCRIPT = new URL("./script.js", import.meta.url);
