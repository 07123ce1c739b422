import { createRequire } from "node:module";
import * as esm from "@threadq/queue-api";
import { expect, test } from "vitest";

const cjs = createRequire(import.meta.url)("@threadq/queue-api");
const CODES = {
  NoSuchElementError: "ERR_QUEUE_EMPTY",
  QueueFullError: "ERR_QUEUE_FULL",
  IllegalStateError: "ERR_QUEUE_ILLEGAL_STATE",
  ConcurrentModificationError: "ERR_QUEUE_CONCURRENT_MODIFICATION",
  QueueMemoryError: "ERR_QUEUE_MEMORY",
  DeliveryError: "ERR_QUEUE_DELIVERY",
};

test.each(Object.entries(CODES))("%s has its name, its code and a message", (name, code) => {
  const error = new esm[name]();
  expect([error.name, error.code]).toEqual([name, code]);
  expect(error.stack).toMatch(new RegExp(`^${name}: \\w+`));
  expect(new esm[name]("custom").message).toBe("custom");
});

test.each(Object.keys(CODES))("%s from the CommonJS copy is an instance of its own class alone", (name) => {
  expect(cjs[name]).not.toBe(esm[name]);
  const error = new cjs[name]();
  expect(Object.keys(CODES).filter((other) => error instanceof esm[other])).toEqual([name]);
  expect(error instanceof esm.QueueError).toBe(true);
});

test("neither a look-alike nor a subclass's parent passes instanceof", () => {
  class Mine extends esm.QueueFullError {}
  expect(new Mine() instanceof cjs.QueueFullError).toBe(true);
  expect(new Mine() instanceof Mine).toBe(true);
  expect(new esm.QueueFullError() instanceof Mine).toBe(false);
  for (const value of [null, 1, Object.assign(new Error(), { code: "ERR_QUEUE_FULL" })]) {
    expect(value instanceof esm.QueueFullError).toBe(false);
  }
});

test("a subclass with a getter named like a field can be constructed", () => {
  class Mine extends esm.QueueFullError {
    get code() {
      return "mine";
    }
  }
  expect(new Mine().code).toBe("ERR_QUEUE_FULL");
});
