// Preloaded into the benchmark, to break a class in the way that FAULT names.
import { register } from "node:module";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { ArrayDeque } from "@threadq/array-deque";
import { PriorityQueue } from "@threadq/priority-queue";

/** Replaces the tenth and eleventh elements given to `method` with those that `change` makes of them. */
function tamper(Class, method, change) {
  const original = Class.prototype[method];
  let calls = 0;
  let held;
  Class.prototype[method] = function (element) {
    if (++calls === 10) held = element;
    else for (const each of calls === 11 ? change(held, element) : [element]) original.call(this, each);
  };
}

const faults = {
  lose: () => tamper(ArrayBlockingQueue, "put", (a) => [a]),
  repeat: () => tamper(ArrayBlockingQueue, "put", (a) => [a, a]),
  swap: () => tamper(ArrayBlockingQueue, "put", (a, b) => [b, a]),
  damage() {
    const { put } = ArrayBlockingQueue.prototype;
    ArrayBlockingQueue.prototype.put = function (element) {
      put.call(this, { ...element, tags: ["a", "c"] });
    };
  },
  deque: () => tamper(ArrayDeque, "addLast", (a, b) => [b, a]),
  heap: () => tamper(PriorityQueue, "add", (a) => [a, a]),
  async stuck() {
    const { RedisBlockingQueue } = await import("@threadq/redis");
    RedisBlockingQueue.prototype.putAsync = () => new Promise(() => {});
  },
  unbuilt() {
    const hook = `export const resolve = (name, context, next) =>
      next(name === "@threadq/linked-list" ? "./not-built.js" : name, context);`;
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
  },
};

await faults[process.env.FAULT]();
