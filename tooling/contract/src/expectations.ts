import { setTimeout } from "node:timers/promises";
import type { Channel } from "@threadq/blocking-api";
import type { DeliveryError } from "@threadq/queue-api";
import { expect } from "vitest";

type ErrorNamed<Name> = Name extends "DeliveryError" ? DeliveryError : Error;

/** Returns what `action` throws. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.unreachable("the call should have thrown");
}

/** Checks that `action` throws the error class called `name`, and returns the error. */
export function expectError<Name extends string>(action: () => unknown, name: Name): ErrorNamed<Name> {
  const error = thrownBy(action) as ErrorNamed<Name>;
  expect(error).toBeInstanceOf(Error);
  expect(error.name, error.stack).toBe(name);
  return error;
}

/** Checks that a promise rejects with the error class called `name`, and returns the error. */
export async function expectRejection<Name extends string>(
  promise: Promise<unknown>,
  name: Name,
): Promise<ErrorNamed<Name>> {
  const error = await promise.then(
    (value) => expect.unreachable(`expected ${name}, but the call returned ${String(value)}`),
    (reason: ErrorNamed<Name>) => reason,
  );
  expect(error.name, error.stack).toBe(name);
  return error;
}

/** Checks that none of the promises settles while the event loop turns a few times. */
export async function expectPending(...promises: Promise<unknown>[]): Promise<void> {
  expect(await Promise.race([...promises, setTimeout(3, "pending")])).toBe("pending");
}

/** Checks that the promises stay pending for as long as the queue takes to answer twice, and a little more. */
export async function expectWaiting(queue: Channel<unknown>, ...promises: Promise<unknown>[]): Promise<void> {
  const later = queue
    .sizeAsync()
    .then(() => queue.sizeAsync())
    .then(() => setTimeout(5, "pending"));
  expect(await Promise.race([...promises, later])).toBe("pending");
}

/** A callback that throws `error` on its `nth` call and otherwise defers to `callback`, or returns false. */
export function failingOn(nth: number, error: unknown): () => boolean;
export function failingOn<A extends unknown[], R>(
  nth: number,
  error: unknown,
  callback: (...args: A) => R,
): (...args: A) => R;
export function failingOn(
  nth: number,
  error: unknown,
  callback: (...args: unknown[]) => unknown = () => false,
): (...args: unknown[]) => unknown {
  let calls = 0;
  return (...args) => {
    if (++calls === nth) throw error;
    return callback(...args);
  };
}
