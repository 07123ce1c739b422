import { afterEach, expect, test, vi } from "vitest";
import { Heap } from "../src/blocking/heap/heap.js";
import { Area, Node } from "../src/blocking/heap/layout.js";
import { Side, State, Waiter, WaitQueues } from "../src/blocking/sync/wait-queues.js";
import { Header, Status } from "../src/memory/layout.js";
import { asThreads, newAttachment, recordOf } from "./support.js";

afterEach(() => vi.restoreAllMocks());

/** The wait queues of one buffer, as threads 1 and 2 see them. */
function setUp() {
  const memory = newAttachment(2 ** 13);
  const heap = new Heap(memory.region, memory.heapStart);
  const reconcile = vi.fn();
  const threads = asThreads(memory, 2);
  const [mine, theirs] = threads.map((thread) => new WaitQueues(thread, heap, reconcile));
  const w = memory.region.words;
  const register = (queues: WaitQueues, side: Side, blocking = true) => {
    const waiter = queues.create(blocking, false, queues.status(), 0);
    if (waiter !== 0) queues.link(side, waiter);
    return waiter;
  };
  const usedNodes = () => (heap.greatestSize() - w[Area.SupplyWords] - w[Area.FreedWords]) / Node.Words;
  return { w, heap, mine, theirs, reconcile, register, usedNodes, registry: threads[0].registry };
}

test("each side's waiters are served in order of arrival, passing over the withdrawn and the dead", () => {
  const { mine, theirs, register, registry } = setUp();
  const putter = register(mine, Side.Put);
  const [first, withdrawn, , last] = [mine, mine, theirs, mine].map((queues) => register(queues, Side.Take));
  expect([mine.count(Side.Put), mine.count(Side.Take)]).toEqual([1, 4]);
  mine.withdraw(withdrawn, 0);
  registry.markDead(2);
  expect(mine.count(Side.Take)).toBe(2);
  for (const waiter of [first, last]) {
    expect(mine.first(Side.Take)).toBe(waiter);
    mine.match(waiter);
  }
  expect([mine.first(Side.Take), mine.first(Side.Put)]).toEqual([0, putter]);
  const newcomer = register(mine, Side.Take);
  expect(mine.first(Side.Take)).toBe(newcomer);
});

test("of a match and a withdrawal, only the first takes effect", () => {
  const { mine, theirs, register } = setUp();
  const [matched, withdrawn] = [register(mine, Side.Take), register(mine, Side.Take)];
  expect([theirs.match(matched), theirs.match(matched), mine.withdraw(matched, 0)]).toEqual([
    true,
    false,
    State.Matched,
  ]);
  expect([mine.withdraw(withdrawn, 0), theirs.match(withdrawn)]).toEqual([State.Withdrawn, false]);
  expect(theirs.wakeUps.count).toBe(1);
});

test("a signal counts blocked threads, and tells the async calls before them as well", () => {
  const { mine, register } = setUp();
  const waiters = [false, true, false, true, true].map((blocking) => register(mine, Side.Put, blocking));
  mine.signal(Side.Put, 2);
  expect(waiters.map((waiter) => mine.stateOf(waiter))).toEqual([...Array(4).fill(State.Signalled), State.Waiting]);
});

test.each([true, false])("a signal is passed on only if its thread was not parked (parked: %s)", (parked) => {
  const { mine, theirs, register, registry } = setUp();
  const unpark = vi.spyOn(registry, "unpark").mockReturnValue(parked);
  register(theirs, Side.Take);
  register(theirs, Side.Take);
  mine.signal(Side.Take, 1);
  expect(unpark).not.toHaveBeenCalled();
  expect(mine.wakeUps.flush()).toEqual(parked ? undefined : [Side.Take]);
  expect(unpark).toHaveBeenCalledOnce();
});

test.each([
  ["closing", Status.Closed],
  ["an interruption", Status.Interrupt],
])("%s refuses the earlier waiters with one write, and their owners can still withdraw", (_, status) => {
  const { w, mine, register } = setUp();
  const earlier = register(mine, Side.Take);
  w[Header.Status] = status;
  const later = register(mine, Side.Take);
  expect([mine.stateOf(earlier), mine.match(earlier), mine.first(Side.Take)]).toEqual([State.Refused, false, later]);
  mine.sweep();
  expect(mine.wakeUps.count).toBe(1);
  expect(mine.withdraw(earlier, 0)).toBe(State.Withdrawn);
});

test.each(["match", "withdrawal", "refusal that came first"])("an async waiter hears of a %s", async (event) => {
  const { w, mine, theirs, register } = setUp();
  const waiter = register(mine, Side.Take, false);
  if (event === "refusal that came first") w[Header.Status] = Status.Closed;
  const change = mine.nextChange(waiter, 0);
  if (event === "withdrawal") mine.withdraw(waiter, 0);
  if (event === "match" && theirs.match(waiter)) theirs.wakeUps.flush();
  expect(await change).toBe("ok");
});

test("a sweep frees the waiters that are done, withdrawn or dead, with their payloads, and keeps the rest", () => {
  const { heap, mine, theirs, reconcile, register, registry, usedNodes } = setUp();
  const [done, matched, withdrawn, dead, waiting] = [mine, mine, mine, theirs, mine].map((q) => register(q, Side.Put));
  heap.fill(dead + Waiter.Cell, recordOf(1, 100));
  for (const waiter of [done, matched]) theirs.match(waiter);
  mine.release(done);
  mine.withdraw(withdrawn, 0);
  registry.markDead(2);
  reconcile.mockClear();
  mine.sweep();
  const states = [State.Done, State.Matched, State.Withdrawn, State.Waiting, State.Waiting];
  expect(reconcile.mock.calls.map(([, , state]) => state)).toEqual(states);
  expect([mine.cursor(Side.Put), mine.next(matched), mine.next(waiting), usedNodes()]).toEqual([
    matched,
    waiting,
    0,
    2,
  ]);
});

test("after a death, the links alone restore the queue, and what was not committed is freed", () => {
  const { w, heap, mine, theirs, register, usedNodes } = setUp();
  const [first, second] = [register(mine, Side.Take), register(mine, Side.Take)];
  theirs.create(true, false, 0, 0);
  heap.fill(first + Waiter.Cell, recordOf(1, 100));
  for (const derived of [Side.Take + 1, Area.TakersCursor, Area.Waiters]) w[derived] = 0;
  heap.rebuild();
  mine.sweep();
  expect(usedNodes()).toBe(2);
  const third = register(mine, Side.Take);
  expect([mine.first(Side.Take), mine.next(first), mine.next(second)]).toEqual([first, second, third]);
});

test("sweeps cost a constant for each waiter that comes and goes", () => {
  const { mine, reconcile, register } = setUp();
  for (let i = 0; i < 20; i++) register(mine, Side.Put);
  for (let i = 0; i < 1000; i++) mine.withdraw(register(mine, Side.Take), 0);
  expect(reconcile.mock.calls.length).toBeLessThan(3 * 1000);
  expect(mine.count(Side.Put)).toBe(20);
});

test("waiters take a quarter of the heap at most", () => {
  const { heap, mine, register } = setUp();
  while (register(mine, Side.Take) !== 0);
  expect(mine.count(Side.Take)).toBe(Math.ceil(heap.greatestSize() / Node.Words / 4));
  mine.withdraw(mine.first(Side.Take), 0);
  expect(register(mine, Side.Take)).not.toBe(0);
});
