import { setTimeout } from "node:timers/promises";
import { expect } from "vitest";

/** Returns what `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.unreachable("the call should have thrown");
}

/** Checks that `action` throws the error class called `name`, and returns the error. */
export function expectError(action, name) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(Error);
  expect(error.name, error.stack).toBe(name);
  return error;
}

/** Checks that a promise rejects with the error class called `name`, and returns the error. */
export async function expectRejection(promise, name) {
  const error = await promise.then(
    (value) => expect.unreachable(`expected ${name}, but the call returned ${String(value)}`),
    (reason) => reason,
  );
  expect(error.name, error.stack).toBe(name);
  return error;
}

/** Checks that none of the promises settles while the event loop turns a few times. */
export async function expectPending(...promises) {
  expect(await Promise.race([...promises, setTimeout(3, "pending")])).toBe("pending");
}

/** A callback that throws `error` on its `nth` call and otherwise defers to `callback`. */
export function failingOn(nth, error, callback = () => false) {
  let calls = 0;
  return (...args) => {
    if (++calls === nth) throw error;
    return callback(...args);
  };
}
