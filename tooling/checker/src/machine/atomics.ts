import { call, type Coroutine, type Routine, type Runtime } from "../instrument/coroutines.js";
import type { Resolvers } from "./guest.js";
import type { Machine, WaitOutcome } from "./machine.js";
import { addressOf, type View } from "./memory.js";
import type { VectorClock } from "./races.js";
import { State } from "./thread.js";

const OPERATIONS = ["load", "store", "add", "sub", "and", "or", "xor", "exchange", "compareExchange"] as const;

type Value = number | bigint;
type Operation = (view: View, index: number, a?: Value, b?: Value) => Value;
const NATIVE = Atomics as unknown as Record<(typeof OPERATIONS)[number], Operation>;

/** The `Atomics` of a simulated thread. `promised()` gives a promise of that thread and its `resolve`. */
export function createAtomics(
  machine: Machine,
  routine: Runtime["routine"],
  promised: () => Resolvers,
): Record<string, Routine> {
  const log = (name: string, view: View, index: number, args: unknown[], result: unknown): void =>
    void machine.trace?.push({ thread: machine.current, name, address: addressOf(view, index), args, result });

  const operation = (name: keyof typeof NATIVE, native = NATIVE[name]) =>
    function* (view: View, index: number, a?: Value, b?: Value): Coroutine<Value> {
      if (view.$memory === undefined) return native(view, index, a, b);
      const writes = name !== "load" && (name !== "compareExchange" || view[index] === a);
      if (machine.atomicAccess(view, index, writes)) yield;
      const before = view[index];
      const result = native(view, index, a, b);
      if (view[index] !== before) machine.wrote();
      if (machine.trace) log(name, view, index, [a, b], result);
      machine.noteAtomic(view, index, name !== "store", name === "compareExchange" ? result === a : name !== "load");
      return result;
    };

  function refusal(view: View, index: number, value: Value, ms: number): string | undefined {
    machine.noteAtomic(view, index, true, false);
    return NATIVE.load(view, index) !== value ? "not-equal" : ms <= 0 ? "timed-out" : undefined;
  }

  /** What the notifier, which is the running thread, passes to a waiter. */
  const notification = (how: WaitOutcome): VectorClock | undefined =>
    how === "ok" ? machine.races?.release(machine.current.number) : undefined;

  function receive(clock: VectorClock | undefined): void {
    if (clock) machine.races?.acquire(machine.current.number, clock);
  }

  const coroutines = {
    ...Object.fromEntries(OPERATIONS.map((name) => [name, operation(name)])),

    *wait(view: View, index: number, value: Value, ms = Infinity): Coroutine<string | undefined> {
      if (machine.atomicAccess(view, index, true)) yield;
      const thread = machine.current;
      let outcome = refusal(view, index, value, ms);
      log("wait", view, index, [value, ms], outcome ?? "sleeps");
      if (outcome) return outcome;
      let clock: VectorClock | undefined;
      thread.state = State.Waiting;
      const { pause } = machine.addWait(addressOf(view, index), ms, (how) => {
        outcome = how;
        clock = notification(how);
        thread.state = State.Runnable;
      });
      if (!pause) thread.onSleep?.();
      yield;
      receive(clock);
      thread.dirty = true;
      return outcome;
    },

    *waitAsync(view: View, index: number, value: Value, ms = Infinity): Coroutine<{ async: boolean; value: unknown }> {
      if (machine.atomicAccess(view, index, true)) yield;
      const thread = machine.current;
      const outcome = refusal(view, index, value, ms);
      log("waitAsync", view, index, [value, ms], outcome ?? "pending");
      if (outcome) return { async: false, value: outcome };
      const { promise, resolve } = promised();
      machine.addWait(addressOf(view, index), ms, (how) => {
        const clock = notification(how);
        thread.post({
          *co() {
            receive(clock);
            yield* call(resolve, undefined, how);
          },
        });
      });
      return { async: true, value: promise };
    },

    *notify(view: View, index: number, count = Infinity): Coroutine<number> {
      if (machine.atomicAccess(view, index, true)) yield;
      const address = addressOf(view, index);
      const woken = machine.endWaits((wait) => wait.address === address, "ok", count);
      if (woken > 0) machine.wrote();
      log("notify", view, index, [count], woken);
      return woken;
    },
  };
  return Object.fromEntries(Object.entries(coroutines).map(([name, co]) => [name, routine(co)]));
}
