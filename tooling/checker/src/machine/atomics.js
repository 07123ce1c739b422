import { addressOf } from "./memory.js";
import { State } from "./thread.js";

const OPERATIONS = ["load", "store", "add", "sub", "and", "or", "xor", "exchange", "compareExchange"];

/** The `Atomics` of a simulated thread. `promised()` gives a promise of that thread and its `resolve`. */
export function createAtomics(machine, routine, promised) {
  const log = (name, view, index, args, result) =>
    machine.trace?.push({ thread: machine.current, name, address: addressOf(view, index), args, result });

  const operation = (name, native = Atomics[name]) =>
    function* (view, index, a, b) {
      if (view.$memory === undefined) return native(view, index, a, b);
      const writes = name !== "load" && (name !== "compareExchange" || view[index] === a);
      if (machine.atomicAccess(view, index, writes)) yield;
      const before = view[index];
      const result = native(view, index, a, b);
      if (view[index] !== before) machine.wrote();
      if (machine.trace) log(name, view, index, [a, b], result);
      return result;
    };

  const refusal = (view, index, value, ms) =>
    Atomics.load(view, index) !== value ? "not-equal" : ms <= 0 ? "timed-out" : undefined;

  const coroutines = {
    ...Object.fromEntries(OPERATIONS.map((name) => [name, operation(name)])),

    *wait(view, index, value, ms = Infinity) {
      if (machine.atomicAccess(view, index, true)) yield;
      const thread = machine.current;
      let outcome = refusal(view, index, value, ms);
      log("wait", view, index, [value, ms], outcome ?? "sleeps");
      if (outcome) return outcome;
      thread.state = State.Waiting;
      const { pause } = machine.addWait(addressOf(view, index), ms, (how) => {
        outcome = how;
        thread.state = State.Runnable;
      });
      if (!pause) thread.onSleep?.();
      yield;
      thread.dirty = true;
      return outcome;
    },

    *waitAsync(view, index, value, ms = Infinity) {
      if (machine.atomicAccess(view, index, true)) yield;
      const thread = machine.current;
      const outcome = refusal(view, index, value, ms);
      log("waitAsync", view, index, [value, ms], outcome ?? "pending");
      if (outcome) return { async: false, value: outcome };
      const { promise, resolve } = promised();
      machine.addWait(addressOf(view, index), ms, (how) => thread.post({ co: resolve.co.bind(undefined, how) }));
      return { async: true, value: promise };
    },

    *notify(view, index, count = Infinity) {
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
