// The ways in which a helper's thread can open its queue.
import type { AnyQueue, Options, QueueClass } from "@threadq/contract/any-queue";
import type { QueueHandle } from "@threadq/shared-memory-core";

type Opening = <E>(type: QueueClass, handle: QueueHandle<E>, options?: Options<E>) => Promise<AnyQueue<E>>;

const attachAsync: Opening = (type, handle, options) => type.attachAsync(handle, options);

function withLocks(locks: object | undefined): Opening {
  return (...args) => {
    Object.defineProperty(Reflect.get(globalThis, "navigator"), "locks", { value: locks });
    return attachAsync(...args);
  };
}

export const OPENINGS = {
  attach: async (type, handle, options) => type.attach(handle, options),
  attachAsync,
  afterAttach: (type, handle, options) => (type.attach(handle).size(), attachAsync(type, handle, options)),
  withoutWebLocks: withLocks(undefined),
  whenRefused: withLocks({ request: () => Promise.reject(new DOMException("Denied.", "SecurityError")) }),
} satisfies Record<string, Opening>;

export type OpeningName = keyof typeof OPENINGS;
