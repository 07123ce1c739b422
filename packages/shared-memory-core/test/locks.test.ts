import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { clock } from "@threadq/blocking-api";
import { buildSync } from "esbuild";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { cutShort } from "../../../tooling/contract/src/cut-short.js";
import type { SharedMemory } from "../src/attach/attachment.js";
import { Area } from "../src/blocking/heap/layout.js";
import { Lock } from "../src/blocking/sync/locks.js";
import { runGuarded } from "../src/threads/cut-short.js";
import { Held, lockHolder } from "./lock-holder.js";
import { asThreads, newAttachment } from "./support.js";

afterEach(() => vi.restoreAllMocks());

const NAMES = { put: Held.Put, take: Held.Take, both: Held.Both };
const EACH_HELD = Object.entries(NAMES);

function locksOf(memory: SharedMemory, split = true) {
  const [repair, wake] = [vi.fn(), vi.fn()];
  const { wakeUps, ...locks } = lockHolder(memory, split, repair, wake);
  const tryHold = (held: Held) => locks.hold(held, 0, () => true) ?? false;
  return { locks, repair, wake, wakeUps, tryHold, word: memory.registry.self << 1 };
}

/** The locks of one buffer, as threads 1 to 3 see them. */
function setUp(split = true) {
  const threads = asThreads(newAttachment(2 ** 13), 3);
  const [a, b, c] = threads.map((thread) => locksOf(thread, split));
  const w = threads[0].region.words;
  const owners = () => [w[Area.PutLock], w[Area.TakeLock]].map((word) => word & ~Lock.Contended);
  return { a, b, c, w, owners, registry: threads[0].registry };
}

function fail(): never {
  throw new RangeError("Maximum call stack size exceeded");
}

describe("holding", () => {
  test.each([
    [true, "put", ["take"]],
    [true, "take", ["put"]],
    [true, "both", []],
    [false, "put", []],
    [false, "take", []],
  ] as const)("split: %s; while one thread holds %s, another can have %j", (split, name, available) => {
    const { a, b, owners } = setUp(split);
    const found = a.locks.hold(NAMES[name], 0, () => EACH_HELD.filter(([, held]) => b.tryHold(held)));
    expect(found!.map(([name]) => name)).toEqual(available);
    expect(owners()).toEqual([Lock.Free, Lock.Free]);
    expect(b.repair).not.toHaveBeenCalled();
  });

  test.each(EACH_HELD)("waiters are woken after the release of %s, and only if there are any", (_, held) => {
    const { a, owners } = setUp();
    a.wake.mockImplementation(owners);
    a.tryHold(held);
    a.locks.hold(held, 0, () => a.wakeUps.add(1, 0));
    expect(a.wake.mock.results.map(({ value }) => value)).toEqual([[Lock.Free, Lock.Free]]);
  });

  test("a callback that re-enters gets an error, or finds the lock busy if it will not wait", () => {
    const { a } = setUp();
    const reenter = (ms: number) => a.locks.hold(Held.Put, 0, () => runGuarded(() => a.locks.hold(Held.Put, ms, fail)));
    expect(reenter(0)).toBeUndefined();
    expect(() => reenter(Infinity)).toThrow(/called the queue that is running it/);
  });
});

describe("orphaned locks", () => {
  test.each(EACH_HELD)("a section that throws under %s is followed by one repair, under both locks", (_, held) => {
    const { a, b, owners, registry } = setUp();
    expect(() => a.locks.hold(held, 0, fail)).toThrow(RangeError);
    expect(registry.epoch()).toBe(1);
    b.repair.mockImplementation(owners);
    expect(b.locks.hold(held, 0, () => b.repair.mock.results.length)).toBe(1);
    b.tryHold(Held.Both);
    expect(b.repair.mock.results.map(({ value }) => value)).toEqual([[b.word, b.word]]);
  });

  test.each([true, false])("split: %s; a lock is inherited only once its owner is reported dead", (split) => {
    const { a, b, w, registry } = setUp(split);
    w[split ? Area.TakeLock : Area.PutLock] = a.word;
    expect(b.tryHold(Held.Take)).toBe(false);
    registry.markDead(1);
    expect(b.tryHold(Held.Take)).toBe(true);
    expect(b.repair).toHaveBeenCalledOnce();
  });

  test("an heir that cannot get the second lock leaves the first orphaned", () => {
    const { a, b, c, w, registry } = setUp();
    w[Area.PutLock] = a.word;
    registry.markDead(1);
    expect(c.locks.hold(Held.Take, 0, () => b.tryHold(Held.Put))).toBe(false);
    expect(b.repair).not.toHaveBeenCalled();
    expect(c.tryHold(Held.Put)).toBe(true);
    expect(c.repair).toHaveBeenCalledOnce();
  });

  test("a repair that throws is made again", () => {
    const { a, b, c } = setUp();
    expect(() => a.locks.hold(Held.Put, 0, fail)).toThrow();
    b.repair.mockImplementation(fail);
    expect(() => b.tryHold(Held.Put)).toThrow();
    expect(c.tryHold(Held.Take)).toBe(true);
    expect(c.repair).toHaveBeenCalledOnce();
  });

  describe.each([
    ["put", [Area.PutLock], [Lock.Abandoned, Lock.Free]],
    ["take", [Area.TakeLock], [Lock.Free, Lock.Abandoned]],
    ["both", [Area.TakeLock, Area.PutLock], [Lock.Abandoned, Lock.Abandoned]],
  ] as const)("after an error under %s", (name, words, left) => {
    test.each([
      ["with atomic stores", undefined],
      ["with plain stores, if the atomic ones overflow", fail],
    ])("the locks are given up %s", (_, implementation) => {
      const { a, owners } = setUp();
      const store = vi.spyOn(Atomics, "store");
      if (implementation) store.mockImplementation(implementation);
      expect(() => a.locks.hold(NAMES[name], 0, fail)).toThrow(RangeError);
      expect(store.mock.calls.map(([, at]) => at)).toEqual(words);
      expect(owners()).toEqual(left);
    });

    test("that follows the release, a lock that another thread has taken since is spared", () => {
      const { a, b, w, owners } = setUp();
      a.wake.mockImplementation(() => ((w[words[0]] = b.word), fail()));
      expect(() => a.locks.hold(NAMES[name], 0, () => a.wakeUps.add(1, 0))).toThrow(RangeError);
      expect(owners()).toEqual(name === "put" ? [b.word, Lock.Free] : [Lock.Free, b.word]);
    });
  });

  test.each(["its next call", "its event loop's turn"])("a thread that was cut short lets go at %s", async (when) => {
    const { a, b } = cutShort((hang) => {
      const threads = setUp();
      return [threads, () => threads.a.locks.hold(Held.Both, 0, hang)];
    });
    expect(b.tryHold(Held.Take)).toBe(false);
    const heir = when === "its next call" ? a : await setImmediate(b);
    expect(heir.tryHold(Held.Take)).toBe(true);
    expect(heir.repair).toHaveBeenCalledOnce();
  });
});

describe("stalls", () => {
  /** Has `b` try the put lock `count` times, `gap` milliseconds apart, and tells whether it then reports a stall. */
  function looker(b: ReturnType<typeof locksOf>) {
    let now = 0;
    vi.spyOn(clock, "now").mockImplementation(() => now);
    return (count: number, gap: number) => {
      for (let i = 0; i < count; i++, now += gap) expect(b.tryHold(Held.Put)).toBe(false);
      return b.locks.isStalled();
    };
  }

  test("one holding of ten seconds is a stall", () => {
    const { a, b } = setUp();
    const look = looker(b);
    expect(a.locks.hold(Held.Put, 0, () => [look(200, 50), look(1, 50)])).toEqual([false, true]);
  });

  test("a long gap between looks, in which the process may have been paused, counts for 100 ms", () => {
    const { a, b } = setUp();
    const look = looker(b);
    expect(a.locks.hold(Held.Put, 0, () => [look(100, 60_000), look(1, 0)])).toEqual([false, true]);
  });

  test("the holdings of one owner do not add up, even if a third thread has marked the new one contended", () => {
    const { a, b, c } = setUp();
    const look = looker(b);
    const hold = () => a.locks.hold(Held.Put, 0, () => (c.tryHold(Held.Put), look(60, 100)));
    expect([hold(), hold(), hold()]).toEqual([false, false, false]);
  });
});

describe("on real threads", () => {
  const entryPoints = [fileURLToPath(new URL("./locks-worker.ts", import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, platform: "node", write: false }).outputFiles;

  function stage() {
    const memory = newAttachment(2 ** 13);
    // A flag that starts the workers, and a count for each lock.
    const shared = new Int32Array(new SharedArrayBuffer(12));
    const spawn = async (held: Held, rounds?: number) => {
      const workerData = { buffer: memory.region.buffer, registry: memory.registry.buffer, held, rounds, shared };
      const worker = new Worker(text, { eval: true, workerData });
      onTestFinished(async () => void (await worker.terminate()));
      await once(worker, "message");
      return worker;
    };
    const start = () => (Atomics.store(shared, 0, 1), Atomics.notify(shared, 0));
    return { ...locksOf(memory), shared, spawn, start };
  }

  test("no update under a lock is lost", async () => {
    const { shared, spawn, start } = stage();
    const workers = await Promise.all([Held.Put, Held.Take, Held.Both].map((held) => spawn(held, 50_000)));
    start();
    await Promise.all(workers.map((worker) => once(worker, "exit")));
    expect([shared[1], shared[2]]).toEqual([100_000, 100_000]);
  });

  test("a timed try gives up on a live owner, and an untimed one gets the lock at its release", async () => {
    const { locks, repair, spawn, start } = stage();
    await spawn(Held.Both);
    expect(locks.hold(Held.Take, 5, fail)).toBeUndefined();
    start();
    expect(locks.hold(Held.Take, Infinity, () => "held")).toBe("held");
    expect(repair).not.toHaveBeenCalled();
  });

  test.each([true, false])("a terminated owner's lock is inherited (exit event awaited: %s)", async (awaits) => {
    const { locks, repair, spawn } = stage();
    const exit = (await spawn(Held.Put)).terminate();
    if (awaits) await exit;
    expect(locks.hold(Held.Put, Infinity, () => "held")).toBe("held");
    expect(repair).toHaveBeenCalledOnce();
  });
});
