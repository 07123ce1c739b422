import { inspect } from "node:util";
import { AbstractQueue, AbstractQueueIterator, DeliveryError, NoSuchElementError } from "@threadq/queue-api";
import { expect, test, vi } from "vitest";
import { range, thrownBy } from "./support.js";

/** Weakly consistent, like a shared queue: a callback can play the other thread. */
class Minimal extends AbstractQueue {
  nodes = new Set();
  offer(element) {
    return Boolean(this.nodes.add({ element }));
  }
  poll() {
    const [node] = this.nodes;
    this.nodes.delete(node);
    return node?.element;
  }
  peek() {
    return this.toArray()[0];
  }
  size() {
    return this.nodes.size;
  }
  iterator() {
    const { nodes } = this;
    const walk = nodes.values();
    let current;
    return new (class extends AbstractQueueIterator {
      advance = () => (current = walk.next().value)?.element;
      removeCurrent = () => nodes.delete(current);
    })();
  }
}

function queueOf(items, equals?) {
  const queue = new Minimal(equals);
  queue.addAll(items);
  return queue;
}

test("remove(e) searches on when another thread takes its match, and claims only its own removal", () => {
  let thefts = 0;
  const stealing = (a, b) => (thefts-- > 0 && queue.poll(), a === b);
  const queue = queueOf([1, 2, 1, 3], stealing);
  thefts = 1;
  expect(queue.remove(1)).toBe(true);
  expect(queue.toArray()).toEqual([2, 3]);
  thefts = 1;
  expect(queue.remove(2)).toBe(false);
});

test("removeIf answers false when other threads took every match", () => {
  const queue = queueOf([1, 2]);
  expect(queue.removeIf(() => queue.poll())).toBe(false);
});

test("no removal relies on size", () => {
  const queue = queueOf([1]);
  queue.size = () => 5;
  expect(queue.pollMany(3)).toEqual([1]);
  expect(() => queue.remove()).toThrow(NoSuchElementError);
  expect(queue.drainTo([])).toBe(0);
});

test("drainTo takes one batch, and reports all that its target did not get", () => {
  const queue = queueOf(range(6));
  const pollMany = vi.spyOn(queue, "pollMany");
  const cause = new Error("refused");
  const add = (element) => {
    if (element === 1) throw cause;
  };
  const error = thrownBy(() => queue.drainTo({ add, remainingCapacity: () => 4 }));
  expect(pollMany.mock.calls).toEqual([[4]]);
  expect([error.name, error.elements, error.cause]).toEqual(["DeliveryError", [1, 2, 3], cause]);
  expect(queue.toArray()).toEqual([4, 5]);
});

test("pollMany keeps its batch when a later poll fails", () => {
  const failingSecond = (error) => {
    const queue = new Minimal();
    queue.poll = vi.fn(() => {
      throw error;
    });
    queue.poll.mockReturnValueOnce("first");
    return queue;
  };
  const undecodable = thrownBy(() => failingSecond(new DeliveryError(["bytes"], "cause")).pollMany(9));
  expect([undecodable.elements, undecodable.cause]).toEqual([["first", "bytes"], "cause"]);

  const stalled = failingSecond(new Error("stalled"));
  expect(stalled.pollMany(9)).toEqual(["first"]);
  expect(() => stalled.pollMany(9)).toThrow("stalled");
});

test("a custom equals never meets null, and a one-shot iterable serves every element", () => {
  const queue = queueOf(["a", "B", "c", "b"], (a, b) => a.toLowerCase() === b.toLowerCase());
  expect(queue.removeAll([null, "b", undefined].values())).toBe(true);
  expect(queue.toArray()).toEqual(["a", "c"]);
});

test("an iterator resumes after a break", () => {
  const iterator = queueOf([1, 2, 3]).iterator();
  for (const element of iterator) if (element === 1) break;
  expect([...iterator]).toEqual([2, 3]);
});

test("a queue is shown by class, size and first elements, even if it holds itself", () => {
  expect(inspect(queueOf(range(5)), { maxArrayLength: 2 })).toBe("Minimal(5) [ 0, 1, ... 3 more items ]");
  expect(inspect({ queue: queueOf([1]) }, { depth: 0 })).toBe("{ queue: Minimal(1) }");
  const queue = queueOf([Object.create(null), Symbol("s")]);
  queue.add(queue);
  expect(String(queue)).toBe("[[object Object], Symbol(s), [Circular]]");
  expect(inspect(queue, { depth: null })).toContain("[Circular]");
});
