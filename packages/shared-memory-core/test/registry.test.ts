import { afterEach, expect, test, vi } from "vitest";
import { joinRegistry, REGISTRY_BYTES, Slot, slotOf, ThreadRegistry, Word } from "../src/threads/registry.js";

const [VICTIM, NEWCOMER] = [-7, -8];

afterEach(() => vi.restoreAllMocks());

function setUp() {
  const buffer = new SharedArrayBuffer(REGISTRY_BYTES);
  const join = () => new ThreadRegistry(buffer, joinRegistry(buffer, 0, [0, 0]));
  const [watcher, victim] = [join(), join()];
  victim.enrol(VICTIM);
  return { watcher, victim, join };
}

/** Runs `action`, and `intrude` just before its atomic operation number `step`. Returns whether it had that many. */
function interleave(action: () => void, step: number, intrude: () => void): boolean {
  let count = 0;
  for (const name of ["load", "store", "add", "compareExchange", "notify"] as const) {
    const real = Atomics[name];
    vi.spyOn(Atomics, name).mockImplementation((...args: unknown[]) => {
      if (count++ === step) intrude();
      return Reflect.apply(real, Atomics, args);
    });
  }
  action();
  vi.restoreAllMocks();
  return count > step;
}

test("enrolling gives a thread an id that can die, once, and its earlier id never does", () => {
  const { watcher, join } = setUp();
  const thread = join();
  const earlier = thread.self;
  thread.enrol(NEWCOMER);
  const { self } = thread;
  thread.enrol(NEWCOMER);
  expect([thread.self, watcher.arrivals(), thread.otherThreads()]).toEqual([self, 2, [VICTIM]]);
  watcher.markDead(NEWCOMER);
  expect([watcher.isDead(earlier), watcher.isDead(self)]).toEqual([false, true]);
});

test("a slow watcher spares the thread that has taken the dead one's slot", () => {
  for (let step = 0, hasStep = true; hasStep; step++) {
    const { watcher, victim, join } = setUp();
    const newcomer = join();
    const overtake = () => {
      watcher.markDead(VICTIM);
      watcher.words[Word.Serial] = (victim.self >> 1) + Slot.Count - 1;
      newcomer.enrol(NEWCOMER);
    };
    hasStep = interleave(() => watcher.markDead(VICTIM), step, overtake);
    if (!hasStep) overtake();
    expect(slotOf(newcomer.self >> 1)).toBe(slotOf(victim.self >> 1));
    expect([watcher.isDead(victim.self), watcher.isDead(newcomer.self)], `step ${step}`).toEqual([true, false]);
    expect(watcher.otherThreads(), `step ${step}`).toEqual([NEWCOMER]);
  }
});

test("a slow watcher spares the ancestors of the thread that has taken the dead one's slot", () => {
  const [CHILD, PARENT, BRANCH] = [9, 5, 6];
  for (let step = 0, hasStep = true; hasStep; step++) {
    const { watcher, victim } = setUp();
    const overtake = () => {
      watcher.markDead(VICTIM);
      watcher.words[Word.Serial] = (victim.self >> 1) + Slot.Count - 1;
      joinRegistry(watcher.buffer, CHILD, [PARENT, BRANCH]);
    };
    hasStep = interleave(() => watcher.markDead(VICTIM), step, overtake);
    if (!hasStep) overtake();
    expect([watcher.markDead(PARENT), watcher.markDead(BRANCH)], `step ${step}`).toEqual([[CHILD], [CHILD]]);
  }
});

test("a thread that is joining is not taken for a descendant of its slot's last ancestor", () => {
  const [EARLIER, ANCESTOR, LATER] = [3, 4, 9];
  for (let step = 0, hasStep = true; hasStep; step++) {
    const { watcher } = setUp();
    const earlier = joinRegistry(watcher.buffer, EARLIER, [ANCESTOR, ANCESTOR]);
    watcher.markDead(EARLIER);
    watcher.words[Word.Serial] = (earlier >> 1) + Slot.Count - 1;
    hasStep = interleave(
      () => joinRegistry(watcher.buffer, LATER, [1, 2]),
      step,
      () => expect(watcher.markDead(ANCESTOR), `step ${step}`).toEqual([]),
    );
  }
});

test("another watcher finishes the report of one that dies in it, and wakes the parked", () => {
  for (let step = 0, hasStep = true; hasStep; step++) {
    const { watcher, victim } = setUp();
    // What the second watcher achieves at that point is all that there would be.
    hasStep = interleave(
      () => watcher.markDead(VICTIM),
      step,
      () => {
        watcher.markDead(VICTIM);
        expect([watcher.isDead(victim.self), watcher.unparks() > 0], `step ${step}`).toEqual([true, true]);
      },
    );
  }
});
