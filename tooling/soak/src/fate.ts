// What a victim does towards its own end. In most ways that is only to stop at its tripwire.
import { parentPort } from "node:worker_threads";
import { Trip, type Page } from "./ledger.js";
import type { Random } from "./random.js";
import type { Way } from "./ways.js";

/**
 * A victim that does not meet its tripwire lives for this many calls, so a busy machine trips as many as an idle one.
 */
export const WIRED_CALLS = 64;
export const UNCAUGHT = "Nobody catches this.";

export class Fate {
  readonly #way: Way;
  readonly #page: Page;
  readonly #lastCall: number;

  constructor(way: Way, page: Page, random: Random) {
    this.#way = way;
    this.#page = page;
    this.#lastCall = 1 + random.below(WIRED_CALLS);
  }

  /** Makes a call that the page has declared. */
  make<T>(call: () => T): T {
    const result = call();
    // If the call is async, the thread dies while it is pending.
    if (this.#way === "error listener" && this.#page.calls >= this.#lastCall) throw new Error(UNCAUGHT);
    if (this.#way === "message listener" && this.#page.calls >= WIRED_CALLS) this.#sayLastWords();
    return result;
  }

  trip(locked: boolean): void {
    this.#page.noteTrip(locked ? Trip.Locked : Trip.Unlocked);
    if (this.#way === "message listener") this.#sayLastWords();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }

  #sayLastWords(): never {
    parentPort!.postMessage("last words");
    process.exit();
  }
}
