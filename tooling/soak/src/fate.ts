// What a victim does towards its own end. In most ways that is only to stop at its tripwire.
import { createContext, Script, type Context } from "node:vm";
import { parentPort } from "node:worker_threads";
import { Trip, type Page } from "./ledger.js";
import type { Random } from "./random.js";
import type { Wire } from "./tripwire.js";
import { isVmTimeout, type Way } from "./ways.js";

/**
 * A victim that does not meet its tripwire lives for this many calls, so a busy machine trips as many as an idle one.
 */
export const WIRED_CALLS = 64;
export const UNCAUGHT = "Nobody catches this.";
/** A short timeout falls anywhere, and often in a wait. A long one lets a script reach its tripwire. */
const VM_TIMEOUTS_MS: Record<Wire, number[]> = { anywhere: [1, 25], "under a lock": [100] };

/** Ends a role in a thread that lives on: its script has timed out, or it has made enough calls. */
export class Halt extends Error {}

export class Fate {
  readonly #way: Way;
  readonly #page: Page;
  readonly #lastCall: number;
  readonly #vm: { script: Script; context: Context; timeout: number } | undefined;
  #inScript = false;

  constructor(way: Way, wire: Wire | undefined, page: Page, random: Random) {
    this.#way = way;
    this.#page = page;
    this.#lastCall = 1 + random.below(WIRED_CALLS);
    if (!isVmTimeout(way) || !wire) return;
    this.#vm = { script: new Script("call()"), context: createContext(), timeout: random.pick(VM_TIMEOUTS_MS[wire]) };
  }

  /** Makes a call that the page has declared. */
  make<T>(call: () => T): T {
    if (this.#vm) {
      if (this.#page.calls <= WIRED_CALLS) return this.#runScript(call);
      this.#page.close();
      throw new Halt();
    }
    const result = call();
    // If the call is async, the thread dies while it is pending.
    if (this.#way === "error listener" && this.#page.calls >= this.#lastCall) throw new Error(UNCAUGHT);
    if (this.#way === "message listener" && this.#page.calls >= WIRED_CALLS) this.#sayLastWords();
    return result;
  }

  trip(locked: boolean): void {
    if (this.#vm && !this.#inScript) return;
    this.#page.noteTrip(locked ? Trip.Locked : Trip.Unlocked);
    if (this.#way === "message listener") this.#sayLastWords();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }

  #sayLastWords(): never {
    parentPort!.postMessage("last words");
    process.exit();
  }

  #runScript<T>(call: () => T): T {
    const { script, context, timeout } = this.#vm!;
    this.#inScript = true;
    try {
      return script.runInContext(Object.assign(context, { call }), { timeout });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new Halt() : error;
    } finally {
      this.#inScript = false;
    }
  }
}
