import { range, thrownBy } from "@threadq/contract";
import { expect, test } from "vitest";
import { ReliableQueue } from "../dist/index.js";

test.for([7, "text", { id: 1 }])("every blocking form lends %o", (value) => {
  const queue = new ReliableQueue([value, value, value, value]);
  const leases = [queue.takeLease(), queue.pollLease()!, queue.pollLease(5)!, ...queue.takeLeases(9)];
  expect(leases.map((lease) => [lease.value, lease.attempt, lease.ack()])).toEqual(Array(4).fill([value, 1, true]));
  expect([queue.pollLease(), queue.pollLease(1), queue.takeLeases(0)]).toEqual([undefined, undefined, []]);
});

test("a lease is settled once", () => {
  const queue = new ReliableQueue([1, 2]);
  const [first, second] = queue.takeLeases(2);
  expect([first.ack(), first.ack(), first.nack()]).toEqual([true, false, false]);
  expect([second.nack(), second.nack(), second.ack()]).toEqual([true, false, false]);
  expect(queue.toArray()).toEqual([2]);
});

test("leases take up capacity, and dead letters do not", () => {
  const queue = new ReliableQueue({ items: [1, 2], capacity: 3, maxAttempts: 1 });
  const lease = queue.takeLease();
  expect([queue.size(), queue.remainingCapacity(), queue.offerMany([3, 4])]).toEqual([1, 1, 1]);
  lease.nack();
  expect(queue.remainingCapacity()).toBe(1);
});

test("an attachment and a clone have the queue's maxAttempts", () => {
  const attached = ReliableQueue.attach(new ReliableQueue({ items: [1], maxAttempts: 1 }).share());
  for (const queue of [attached.clone(), attached]) {
    queue.takeLease().nack("no");
    expect(queue.drainDeadLetters()).toEqual([{ value: 1, attempts: 1, reason: "no" }]);
  }
});

test("the blocking forms end once a closed queue has no lease out", () => {
  const queue = new ReliableQueue([1]);
  const lease = queue.takeLease();
  queue.close();
  expect([queue.pollLease(1), queue.join({ timeout: 1 }), queue.join({ timeout: 0 })]).toEqual([
    undefined,
    false,
    false,
  ]);
  lease.ack();
  expect([queue.pollLease(Infinity), queue.join()]).toEqual([undefined, true]);
  for (const call of [() => queue.takeLease(), () => queue.takeLeases(2)]) {
    expect(thrownBy(call).name).toBe("QueueClosedError");
  }
  queue.fail("broken");
  for (const call of [() => queue.join(), () => queue.work(() => {})]) expect(thrownBy(call).cause).toBe("broken");
});

test("join refuses a bare timeout, which it would otherwise ignore", () => {
  expect(() => new ReliableQueue().join(5)).toThrow(/\{ timeout/);
});

test("work acknowledges what returns and retries what throws", () => {
  const queue = new ReliableQueue({ items: ["good", "poison"], maxAttempts: 2 });
  queue.close();
  const calls = [];
  queue.work((value, { attempt, signal }) => {
    calls.push(`${value} ${attempt} ${signal.aborted}`);
    if (value === "poison") throw new RangeError("thrown");
  });
  expect(calls).toEqual(["good 1 false", "poison 1 false", "poison 2 false"]);
  expect(queue.drainDeadLetters()).toMatchObject([{ value: "poison", attempts: 2, reason: { name: "RangeError" } }]);
});

test("work refuses an async handler, and gives the element back even on its last attempt", () => {
  const queue = new ReliableQueue({ items: [1, 2], maxAttempts: 1 });
  const error = thrownBy(() => queue.work(async () => {}));
  expect(error).toMatchObject({ name: "TypeError", message: expect.stringContaining("workAsync") });
  expect([queue.toArray(), queue.stats().leased]).toEqual([[1, 2], 0]);
});

test("an element that cannot be decoded becomes a dead letter, and does not stop the worker", () => {
  const codec = {
    name: "picky",
    encode: (n) => Uint8Array.of(n),
    decode([n]) {
      if (n === 2) throw new Error("unreadable");
      return n;
    },
  };
  const queue = new ReliableQueue({ items: [1, 2, 3], codec });
  queue.close();
  const done = [];
  queue.work((value) => done.push(value));
  expect(done).toEqual([1, 3]);
  expect(thrownBy(() => queue.drainDeadLetters())).toMatchObject({
    name: "DeliveryError",
    elements: [{ value: Uint8Array.of(2), attempts: 3, reason: { message: "unreadable" } }],
  });
});

test("a nack needs no memory, and dead letters free theirs when they are drained", () => {
  const maxBytes = 16 * 1024;
  const queue = new ReliableQueue({ maxBytes, maxAttempts: 2 });
  for (let round = 0; round < 3; round++) {
    const count = queue.offerMany(range(maxBytes));
    const reason = "x".repeat(round === 0 ? 1000 : 1);
    for (let lease; (lease = queue.pollLease());) expect(lease.nack(reason)).toBe(true);
    expect(thrownBy(() => queue.add(new Uint8Array(maxBytes / 4))).name).toBe("QueueMemoryError");
    const letters = queue.drainDeadLetters();
    expect(letters.map(({ value }) => value)).toEqual(range(count));
    expect(letters.at(-1).reason.message).toContain("maxBytes");
    queue.add(new Uint8Array(maxBytes / 4));
    queue.takeLease().ack();
  }
});

test("acknowledged elements and drained reasons leave no memory behind", () => {
  const queue = new ReliableQueue({ maxAttempts: 1 });
  const { bytesUsed } = queue.stats();
  queue.addAll(["a".repeat(100), "b".repeat(100)]);
  queue.takeLease().ack();
  queue.takeLease().nack(new Error("why"));
  expect(queue.stats().bytesUsed).toBeGreaterThan(bytesUsed);
  queue.drainDeadLetters();
  expect(queue.stats().bytesUsed).toBe(bytesUsed);
});
