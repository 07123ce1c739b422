import { createRequire } from "node:module";
import * as esm from "@threadq/blocking-api";
import { QueueError } from "@threadq/queue-api";
import { expect, test } from "vitest";

const cjs = createRequire(import.meta.url)("@threadq/blocking-api");
const CODES = {
  InterruptedError: "ERR_QUEUE_INTERRUPTED",
  QueueClosedError: "ERR_QUEUE_CLOSED",
  QueueStalledError: "ERR_QUEUE_STALLED",
};

test.each(Object.entries(CODES))("%s has its name and code, and is recognised across copies", (name, code) => {
  const error = new cjs[name]();
  expect([error.name, error.code, error instanceof QueueError]).toEqual([name, code, true]);
  expect(Object.keys(CODES).filter((other) => error instanceof esm[other])).toEqual([name]);
});

test("a timeout that is missing, zero or negative does not wait", () => {
  expect([undefined, 0, -0, -5, 0.5, Infinity].map(esm.checkTimeout)).toEqual([0, 0, 0, 0, 0.5, Infinity]);
});

test("NaN is a RangeError, and any other non-number a TypeError", () => {
  expect(() => esm.checkTimeout(NaN)).toThrow(RangeError);
  for (const ms of [null, "5", 5n, {}]) expect(() => esm.checkTimeout(ms)).toThrow(TypeError);
});
