import type { Deque } from "@threadq/deque-api";
import { load } from "./classes.js";
import { failDelivery } from "./delivery.js";
import type { DequeName, DequeWorkload, Effort, Figures } from "./job.js";
import { now, scaled, timePerUnit } from "./passes.js";

/** A library's own methods under common names. A process loads one library, so the compiler inlines them. */
interface Library<D = unknown> {
  create(): D;
  push(deque: D, element: unknown): unknown;
  shift(deque: D): unknown;
  pop(deque: D): unknown;
}

interface LikeArray {
  push(element: unknown): unknown;
  shift(): unknown;
  pop(): unknown;
}

function likeArray(Class: new () => LikeArray): Library<LikeArray> {
  return { create: () => new Class(), push: (d, e) => d.push(e), shift: (d) => d.shift(), pop: (d) => d.pop() };
}

async function library(name: DequeName): Promise<Library> {
  if (name === "denque") return likeArray((await import("denque")).default);
  if (name === "double-ended-queue") return likeArray((await import("double-ended-queue")).default);
  if (name === "js-sdsl") {
    const { Deque } = await import("js-sdsl");
    return {
      create: () => new Deque(),
      push: (d, e) => d.pushBack(e),
      shift: (d) => d.popFront(),
      pop: (d) => d.popBack(),
    } satisfies Library<InstanceType<typeof Deque>>;
  }
  const Class = (await load(name)) as unknown as new () => Deque<unknown>;
  return {
    create: () => new Class(),
    push: (d, e) => d.addLast(e),
    shift: (d) => d.pollFirst(),
    pop: (d) => d.pollLast(),
  } satisfies Library<Deque<unknown>>;
}

const DEPTH = 1000;

function misplaced(): never {
  failDelivery("an element was lost or out of order");
}

function churn(lib: Library, count: number): void {
  const deque = lib.create();
  for (let i = 0; i < DEPTH; i++) lib.push(deque, i);
  for (let i = DEPTH; i < count; i++) {
    lib.push(deque, i);
    if (lib.shift(deque) !== i - DEPTH) misplaced();
  }
  for (let i = count - DEPTH; i < count; i++) if (lib.shift(deque) !== i) misplaced();
}

function fill(lib: Library, count: number): void {
  const deque = lib.create();
  for (let i = 0; i < count; i++) lib.push(deque, i);
  for (let i = 0; i < count; i++) if (lib.shift(deque) !== i) misplaced();
}

function stack(lib: Library, count: number): void {
  const deque = lib.create();
  for (let done = 0; done < count; done += DEPTH) {
    for (let i = 0; i < DEPTH; i++) lib.push(deque, i);
    for (let i = DEPTH - 1; i >= 0; i--) if (lib.pop(deque) !== i) misplaced();
  }
}

const kinds = [(i: number) => i, (i: number) => i + 0.5, (i: number) => `line ${i}`, (id: number) => ({ id })];
const pools: unknown[][] = kinds.map((make) => Array.from({ length: DEPTH }, (_, i) => make(i)));

function mixed(lib: Library, count: number): void {
  const deques = pools.map(() => lib.create());
  for (let turn = 0; turn < count / DEPTH; turn++) {
    const deque = deques[turn % pools.length];
    const pool = pools[turn % pools.length];
    for (let i = 0; i < DEPTH; i++) lib.push(deque, pool[i]);
    for (let i = 0; i < DEPTH; i++) if (lib.shift(deque) !== pool[i]) misplaced();
  }
}

/** Nanoseconds to insert and remove one element. */
export async function measureDeque(name: DequeName, workload: DequeWorkload, effort: Effort): Promise<Figures> {
  const lib = await library(name);
  const work = { churn, fill, stack, mixed }[workload];
  const size = scaled(1000, effort) * DEPTH;
  const pass = (repeats: number): number => {
    const startedAt = now();
    for (let i = 0; i < repeats; i++) work(lib, size);
    return now() - startedAt;
  };
  return { time: ((await timePerUnit(pass, effort, 1, Infinity)) / size) * 1e6 };
}
