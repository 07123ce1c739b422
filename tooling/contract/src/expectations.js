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

/** A callback that throws `error` on its `nth` call and otherwise defers to `callback`. */
export function failingOn(nth, error, callback = () => false) {
  let calls = 0;
  return (...args) => {
    if (++calls === nth) throw error;
    return callback(...args);
  };
}
