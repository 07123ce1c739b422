import { bytesOf } from "@threadq/contract";
import { expect, test } from "vitest";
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
