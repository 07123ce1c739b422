/**
 * The key of a getter that gives a queue's `name` option, if it has one.
 * @internal
 */
export const QUEUE_NAME: unique symbol = Symbol.for("threadq.name");

/** @internal */
export function aboutQueue(name: string | undefined, message: string): string {
  return name === undefined ? message : `${JSON.stringify(name)}: ${message}`;
}

/**
 * An error with its class's usual message, which names the queue if that has a name.
 * @internal
 */
export function queueError<T extends Error>(Failure: new (message?: string) => T, name: string | undefined): T {
  return name === undefined ? new Failure() : new Failure(aboutQueue(name, new Failure().message));
}
