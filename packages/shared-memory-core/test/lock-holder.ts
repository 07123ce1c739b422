// An engine over a store that holds nothing and runs a test's code, so that the test takes locks as a queue does.
import { RecordBuffer } from "@threadq/codec/internal";
import type { SharedMemory } from "../src/attach/attachment.js";
import { End } from "../src/attach/end.js";
import { Engine } from "../src/blocking/engine/engine.js";
import { Outcome } from "../src/blocking/store/outcome.js";
import { WakeUps } from "../src/blocking/sync/wake-ups.js";

export const enum Held {
  Put,
  Take,
  Both,
}

export function lockHolder(memory: SharedMemory, split: boolean, repair: () => void, wake: () => void) {
  let action = () => {};
  const wakeUps = new WakeUps(memory);
  const store = {
    memory,
    split,
    region: memory.region,
    expectsRuns: true,
    lookForRoom: () => action(),
    lookForElements: () => action(),
    insert: () => Outcome.Done,
    remove: () => {},
  };
  const engine = new Engine({ store, seesAllRemovals: false, waiters: { wakeUps, status: () => 0 } } as never);
  Object.assign(engine, { repair, wake });

  /** Returns `undefined` if a lock was busy. */
  function hold<T>(held: Held, ms: number, section: () => T): T | undefined {
    if (held === Held.Both) return engine.locks.hold(ms, section);
    let result: T | undefined;
    action = () => void (result = section());
    const records = new RecordBuffer();
    if (held === Held.Put) {
      records.addInteger(0);
      engine.insert(records, End.Last, ms);
    } else {
      engine.remove(records, 1, End.First, ms);
    }
    return result;
  }

  return { hold, isStalled: () => engine.locks.isStalled(), wakeUps };
}
