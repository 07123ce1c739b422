import { bytesOf, expectPending, expectRejection, threadTests } from "@threadq/contract";
import { expect, test } from "vitest";
import { LinkedTransferQueue } from "../dist/index.js";
import subjects from "./subjects.js";

const onThreads = threadTests(subjects[0]);

test("a blocking take completes a pending transfer of the same thread", async () => {
  const queue = new LinkedTransferQueue();
  const transfer = queue.transferAsync({ id: 1 });
  expect([queue.take(), await transfer]).toEqual([{ id: 1 }, undefined]);
});

test("looking at a transferred element, or cloning the queue, does not complete the transfer", async () => {
  const queue = new LinkedTransferQueue();
  const transfer = queue.transferAsync("a");
  expect([queue.peek(), queue.contains("a"), ...queue, queue.clone().poll()]).toEqual(["a", true, "a", "a"]);
  await expectPending(transfer);
  expect([queue.poll(), await transfer]).toEqual(["a", undefined]);
});

test("close withdraws transferred elements and keeps those that were put", async () => {
  const queue = new LinkedTransferQueue([0]);
  const transfer = queue.transferAsync(1);
  queue.put(2);
  queue.close();
  expect([queue.size(), ...queue.consume()]).toEqual([2, 0, 2]);
  await expectRejection(transfer, "QueueClosedError");
});

test("failed transfers behind an element that stays leave nothing in memory", async () => {
  const queue = new LinkedTransferQueue([0]);
  const text = "x".repeat(5000);
  const fail = async () => {
    const controller = new AbortController();
    const aborted = queue.transferAsync(text, controller).catch(() => false);
    controller.abort("unwanted");
    expect([await aborted, queue.tryTransfer(text), queue.tryTransfer(text, 0.01)]).toEqual([false, false, false]);
  };
  await fail();
  const bytes = bytesOf(queue);
  for (let i = 0; i < 200; i++) await fail();
  expect([bytesOf(queue), queue.toArray()]).toEqual([bytes, [0]]);
});

onThreads("a timed transfer reaches a consumer that arrives late", async (attach) => {
  const queue = new LinkedTransferQueue();
  const { result } = await (await attach(queue)).wait("tryTransfer", "late", 60_000);
  expect([await queue.takeAsync(), await result]).toEqual(["late", true]);
});
