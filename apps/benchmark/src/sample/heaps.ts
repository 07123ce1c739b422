import type { PriorityQueue } from "@threadq/priority-queue";
import { load } from "./classes.js";
import { failDelivery } from "./delivery.js";
import type { Effort, Figures, HeapName, HeapWorkload } from "./job.js";
import { now, scaled, timePerUnit } from "./passes.js";

interface Task {
  due: number;
}

type Element = number | Task;

/** A library's own methods under common names. Numbers get each library's default order. */
interface Library<H = unknown> {
  /** Leaves `items` as it is. The peers keep and reorder the array that they get, so they get a copy. */
  ofNumbers(items: number[]): H;
  ofTasks(): H;
  push(heap: H, element: Element): unknown;
  pop(heap: H): unknown;
}

const byDue = (a: Task, b: Task): number => a.due - b.due;

interface PushAndPop {
  push(element: Element): unknown;
  pop(): unknown;
}

interface AddAndPoll {
  add(element: Element): unknown;
  poll(): unknown;
}

const pushAndPop = { push: (h: PushAndPop, e: Element) => h.push(e), pop: (h: PushAndPop) => h.pop() };
const addAndPoll = { push: (h: AddAndPoll, e: Element) => h.add(e), pop: (h: AddAndPoll) => h.poll() };

async function library(name: HeapName): Promise<Library> {
  switch (name) {
    case "PriorityQueue": {
      const Heap = (await load(name)) as unknown as typeof PriorityQueue;
      return { ofNumbers: (items) => new Heap(items), ofTasks: () => new Heap({ compare: byDue }), ...addAndPoll };
    }
    case "fastpriorityqueue": {
      const { default: Heap } = await import("fastpriorityqueue");
      const ofNumbers = (items: number[]): unknown => {
        const heap = new Heap<number>();
        if (items.length > 0) heap.heapify(items.slice());
        return heap;
      };
      return { ofNumbers, ofTasks: () => new Heap<Task>((a, b) => a.due < b.due), ...addAndPoll };
    }
    case "tinyqueue": {
      const { default: Heap } = await import("tinyqueue");
      return { ofNumbers: (items) => new Heap(items.slice()), ofTasks: () => new Heap([], byDue), ...pushAndPop };
    }
    case "heap-js": {
      const { Heap } = await import("heap-js");
      const ofNumbers = (items: number[]): unknown => Heap.heapify(items.slice(), Heap.minComparatorNumber);
      return { ofNumbers, ofTasks: () => new Heap(byDue), ...pushAndPop };
    }
  }
}

/** The same pseudo-random 30-bit keys in every process, and in `java/Peer.java`. */
function randomKeys(count: number): number[] {
  const keys: number[] = [];
  for (let state = 1; keys.length < count;) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    keys.push(state >>> 2);
  }
  return keys;
}

function misplaced(): never {
  failDelivery("an element was lost or out of order");
}

/** Each runs once over all keys, and returns the milliseconds that count. */
function workloads(lib: Library, keys: number[]): Record<HeapWorkload, () => number> {
  const sorted = Int32Array.from(keys).sort();
  const tasks = keys.map((due) => ({ due }));
  const drain = (heap: unknown): void => {
    for (let i = 0; i < sorted.length; i++) if (lib.pop(heap) !== sorted[i]) misplaced();
  };
  return {
    fill() {
      const startedAt = now();
      const heap = lib.ofNumbers([]);
      for (let i = 0; i < keys.length; i++) lib.push(heap, keys[i]);
      drain(heap);
      return now() - startedAt;
    },
    objects() {
      const startedAt = now();
      const heap = lib.ofTasks();
      for (let i = 0; i < tasks.length; i++) lib.push(heap, tasks[i]);
      for (let i = 0; i < sorted.length; i++) if ((lib.pop(heap) as Task).due !== sorted[i]) misplaced();
      return now() - startedAt;
    },
    // An event simulation: the earliest of 1,000 timers fires and is set again.
    churn() {
      const heap = lib.ofNumbers(Array.from({ length: 1000 }, () => 0));
      let clock = 0;
      let pending = 0;
      const fire = (): number => {
        const due = lib.pop(heap) as number;
        if (!(due >= clock)) misplaced();
        return (clock = due);
      };
      const startedAt = now();
      for (let i = 0; i < keys.length; i++) {
        const delay = keys[i] & 0xffff;
        lib.push(heap, fire() + delay);
        pending += delay;
      }
      const elapsed = now() - startedAt;
      for (let i = 0; i < 1000; i++) pending -= fire();
      return pending === 0 ? elapsed : misplaced();
    },
    build() {
      const startedAt = now();
      const heap = lib.ofNumbers(keys);
      const elapsed = now() - startedAt;
      drain(heap);
      return elapsed;
    },
  };
}

/** Nanoseconds for each element. */
export async function measureHeap(name: HeapName, workload: HeapWorkload, effort: Effort): Promise<Figures> {
  const keys = randomKeys(scaled(100_000, effort));
  const work = workloads(await library(name), keys)[workload];
  return { time: ((await timePerUnit(work, effort, 1, 1)) / keys.length) * 1e6 };
}
