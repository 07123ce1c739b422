import { bytesOf, range } from "@threadq/contract";
import { expect, test, vi } from "vitest";
import { LinkedBlockingQueue } from "../dist/index.js";

test("a large capacity is a limit, not a reservation", () => {
  const queue = new LinkedBlockingQueue(1_000_000);
  expect([queue.remainingCapacity(), bytesOf(queue)]).toEqual([1_000_000, bytesOf(new LinkedBlockingQueue())]);
});

test("ten million elements of steady churn leave the buffer no larger", () => {
  const queue = new LinkedBlockingQueue();
  const batch = Array(1000).fill(1);
  const churn = (rounds) => {
    let moved = 0;
    for (let round = 0; round < rounds; round++) moved += queue.pollMany(queue.offerMany(batch)).length;
    return moved;
  };
  queue.offerMany(batch);
  churn(100);
  const bytes = bytesOf(queue);
  expect([churn(10_000), bytesOf(queue)]).toEqual([10_000_000, bytes]);
});

test("single calls reach the memory that another attachment has added", () => {
  const queue = new LinkedBlockingQueue();
  const [producer, consumer] = range(2).map(() => LinkedBlockingQueue.attach(queue.share()));
  const large = "x".repeat(bytesOf(queue) * 2);
  queue.addAll([1, large]);
  expect([queue.poll(), producer.offer(2), consumer.poll() === large, queue.poll()]).toEqual([1, true, true, 2]);
});

test("integers go through a custom codec", () => {
  const codec = { name: "doubling", encode: (n) => Uint8Array.of(n), decode: ([n]) => n * 2 };
  const queue = new LinkedBlockingQueue({ codec });
  for (const n of [1, 2, 3]) queue.add(n);
  expect([queue.poll(), queue.poll(), queue.poll()]).toEqual([2, 4, 6]);
});

test("an insertion that overflows the stack after its commit does not throw", () => {
  const queue = new LinkedBlockingQueue([1]);
  const publish = vi.spyOn(Atomics, "store").mockImplementationOnce(() => {
    throw new RangeError("Maximum call stack size exceeded");
  });
  expect([queue.offer(2), publish.mock.results[0].type, ...queue]).toEqual([true, "throw", 1, 2]);
  publish.mockRestore();
});
