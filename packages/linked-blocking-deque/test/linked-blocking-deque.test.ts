import { bytesOf, range, threadTests } from "@threadq/contract";
import { expect, test } from "vitest";
import { LinkedBlockingDeque } from "../dist/index.js";
import subjects from "./subjects.js";

const onThreads = threadTests(subjects[0]);

test("it grows at the front as it does at the back", () => {
  const deque = new LinkedBlockingDeque();
  for (const element of range(20_000)) deque.addFirst(element);
  expect([...deque.descendingIterator()]).toEqual(range(20_000));
  expect(deque.reversed().pollMany(Infinity)).toEqual(range(20_000));
});

test("steady churn in either direction leaves the buffer no larger", () => {
  const deque = new LinkedBlockingDeque(range(1000));
  const churn = (rounds) => {
    for (let i = 0; i < rounds; i++) deque.addLast(deque.removeFirst());
    for (let i = 0; i < rounds; i++) deque.addFirst(deque.removeLast());
  };
  churn(10_000);
  const bytes = bytesOf(deque);
  churn(500_000);
  expect([bytesOf(deque), deque.toArray()]).toEqual([bytes, range(1000)]);
});

onThreads("a taker that sleeps at one end wakes for an insertion at the other", async (attach) => {
  const deque = new LinkedBlockingDeque();
  const thread = await attach(deque);
  for (const [take, put] of Object.entries({ takeFirst: "putLast", takeLast: "putFirst" })) {
    const { result } = await thread.wait(take);
    deque[put](1);
    expect(await result).toBe(1);
  }
});

onThreads("a putter that sleeps at one end wakes for a removal at the other", async (attach) => {
  const deque = new LinkedBlockingDeque({ capacity: 2, items: [1, 2] });
  const { result } = await (await attach(deque)).wait("putFirst", 0);
  expect(deque.takeLast()).toBe(2);
  await result;
  expect(deque.toArray()).toEqual([0, 1]);
});

test.each(["front", "back", "equals"])("a subclass with a getter named %s still works as a deque", (name) => {
  class Mine extends LinkedBlockingDeque {
    get [name]() {
      return "mine";
    }
  }
  const deque = new Mine([1, 2, 3]);
  expect([deque.pollFirst(), deque.pollLast(), deque.contains(2)]).toEqual([1, 3, true]);
});
