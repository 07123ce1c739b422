import { inspect } from "node:util";
import { expect, test } from "vitest";
import { invoke, type Actions, type AnyQueue } from "../any-queue.js";
import { waits } from "../blocking/calls.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { bufferOf, bytesOf, range, type PreparedSubject } from "../subject.js";

const FIELDS =
  "name size capacity inserted removed waitingPutters waitingTakers bytesUsed bytesReserved maxBytes state lockedBy";

export function naming(subject: PreparedSubject): void {
  const name = 'jobs "é" 😀';

  test("the name shows in stats and console.log, in every attachment and in a clone", () => {
    const queue = subject.create({ name });
    for (const each of [queue, subject.reopen(queue), queue.clone()]) {
      expect(each.stats().name).toBe(name);
      expect(inspect(each)).toContain(JSON.stringify(name));
    }
    expect(subject.create().stats().name).toBeUndefined();
    expectError(() => subject.create({ name: 7 as never }), "TypeError");
  });

  test("the name shows in errors", async () => {
    const queue = subject.reopen(subject.create({ name: "jobs", ...(subject.bounded && { capacity: 1 }) }));
    const errors = [expectError(() => queue.remove(), "NoSuchElementError")];
    if (subject.stores) {
      const small = subject.createAny({ name: "jobs", maxBytes: 65_536 });
      errors.push(expectError(() => range(1000).forEach(() => small.add("x".repeat(500))), "QueueMemoryError"));
    }
    if (subject.is("BlockingQueue")) {
      const interrupted = expectRejection(queue.takeAsync(), "InterruptedError");
      queue.interrupt();
      errors.push(await interrupted);
      if (subject.fills) errors.push(expectError(() => queue.addAll([1, 2]), "QueueFullError"));
      queue.clear();
      queue.close();
      errors.push(
        expectError(() => queue.add(1), "QueueClosedError"),
        await expectRejection(queue.takeAsync(), "QueueClosedError"),
      );
      queue.fail("broken");
      errors.push(expectError(() => queue.take(), "QueueFailedError"));
    }
    expect(errors.filter(({ message }) => !message.includes('"jobs"'))).toEqual([]);
  });
}

export function stats(subject: PreparedSubject): void {
  test("stats has every field, and follows the buffer as another attachment grows it", () => {
    const queue = subject.createAny({ maxBytes: 1 << 24, ...(subject.bounded && { capacity: 5 }) });
    const before = queue.stats();
    const capacity = subject.bounded ? 5 : subject.stores ? Infinity : 0;
    expect(Object.keys(before)).toEqual(expect.arrayContaining(FIELDS.split(" ")));
    expect(before).toMatchObject({
      capacity,
      maxBytes: 1 << 24,
      state: "open",
      waitingPutters: 0,
      waitingTakers: 0,
      lockedBy: undefined,
    });
    if (!subject.stores) return;
    subject.attachAny(queue.share()).add(new Uint8Array(1 << 20));
    const { bytesReserved, size } = queue.stats();
    expect([before.bytesReserved! < 1 << 20, bytesReserved]).toEqual([true, bytesOf(queue)]);
    expect(size).toBe(subject.is("BlockingQueue") ? 1 : undefined);
  });

  if (subject.is("BlockingQueue")) counts(subject);
}

function counts(subject: PreparedSubject): void {
  const pass = (queue: AnyQueue): Promise<unknown> => Promise.all([queue.takeAsync(), queue.putAsync(1)]);

  test.for(waits(subject))("stats counts each waiting $twin, until it ends", async (call) => {
    const queue = call.open();
    const controller = new AbortController();
    const pending = range(3).map(() => invoke(queue, call.twin, ...call.args(Infinity), { signal: controller.signal }));
    await expectPending(...pending);
    expect(queue.stats()).toMatchObject({ waitingPutters: call.inserts ? 3 : 0, waitingTakers: call.inserts ? 0 : 3 });
    controller.abort();
    await Promise.allSettled(pending);
    expect(queue.stats()).toMatchObject({ waitingPutters: 0, waitingTakers: 0, size: call.residents.length });
  });

  test("an element that goes straight to a taker, or from a putter, counts as inserted and removed", async () => {
    const queue = subject.create();
    await pass(queue);
    await Promise.all([queue.putAsync(1), queue.takeAsync()]);
    expect(queue.stats()).toMatchObject({ inserted: 2, removed: 2, size: 0 });
  });

  test("the counts do not wrap at 2³²", async () => {
    const queue = subject.create(subject.bounded ? { capacity: 7 } : {});
    let count = 0;
    for (; count < 101; count++) await pass(queue);
    // So many calls would take minutes. This finds the counters by their value, and moves them on.
    const words = new Int32Array(bufferOf(queue), 0, 192);
    const counters = range(words.length).filter((at) => words[at] === count);
    while (count < 2 ** 33) {
      for (const at of counters) words[at] += 2 ** 27;
      await pass(queue);
      count += 2 ** 27 + 1;
      expect(queue.stats()).toMatchObject({ inserted: count, removed: count, size: 0 });
    }
  });

  if (!subject.stores) return;
  const removalsByMethod: Actions = {
    poll: (queue) => queue.poll(),
    pollMany: (queue) => queue.pollMany(2),
    drainTo: (queue) => queue.drainTo([], 3),
    "remove(e)": (queue) => queue.remove(3),
    removeIf: (queue) => queue.removeIf((n) => n % 2 === 0),
    retainAll: (queue) => queue.retainAll([4]),
    clear: (queue) => queue.clear(),
    "an iterator": (queue) => {
      const iterator = queue.iterator();
      iterator.next();
      iterator.remove();
    },
  };
  test.for(Object.entries(removalsByMethod))("stats counts what %s removes", ([, remove]) => {
    const queue = subject.create({ items: range(3) });
    queue.offerMany([3, 4]);
    queue.add(5);
    remove(queue);
    const { size, inserted, removed } = subject.reopen(queue).stats();
    expect([size, inserted, removed]).toEqual([queue.size(), 6, 6 - queue.size()]);
    expect(removed).toBeGreaterThan(0);
  });

  test("bytesUsed rises with an element, and falls when it leaves", () => {
    const queue = subject.createAny();
    const before = queue.stats().bytesUsed!;
    queue.add(new Uint8Array(1 << 20));
    const { bytesUsed, bytesReserved } = queue.stats();
    expect(bytesUsed! - before).toBeGreaterThanOrEqual(1 << 20);
    expect(bytesUsed).toBeLessThanOrEqual(bytesReserved!);
    queue.poll();
    expect(queue.stats().bytesUsed! - before).toBeLessThan(1 << 16);
  });
}
