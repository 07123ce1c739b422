import { describeValue } from "@threadq/queue-api";
import { Header, LAYOUT_VERSION } from "../memory/layout.js";
import { REGISTRY_BYTES } from "../threads/registry.js";

declare const ELEMENT: unique symbol;

/**
 * What `share()` returns and `attach` opens. It survives `postMessage` and `workerData`, but not JSON or the way
 * to another process, and it cannot be part of an element. Treat it as opaque: its properties may change.
 */
export interface QueueHandle<E> {
  /** The name of the class. */
  readonly threadq: string;
  /** The name of the custom codec, if any. */
  readonly codec: string | undefined;
  /** The memory that holds the queue. */
  readonly buffer: SharedArrayBuffer;
  /** The memory that tells which threads are alive. */
  readonly roster: SharedArrayBuffer;
  /** @internal */
  readonly name?: string | undefined;
  /** @internal */
  readonly failure?: SharedArrayBuffer | undefined;
  /** @hidden */
  readonly [ELEMENT]?: E;
}

/** A word that stands for a name in the header: FNV-1a, and 0 only for no name. */
export function hashName(name: string | undefined): number {
  if (name === undefined) return 0;
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return hash || 1;
}

function isShared(value: unknown): value is SharedArrayBuffer {
  return Object.prototype.toString.call(value) === "[object SharedArrayBuffer]";
}

/** Whether this is what serialising leaves of a handle, parsed again or not. */
function hasLostItsMemory(handle: unknown): boolean {
  if (typeof handle === "string") return /^\{\s*"threadq":/.test(handle);
  const { threadq, buffer } = Object(handle) as Partial<QueueHandle<unknown>>;
  return typeof threadq === "string" && !isShared(buffer);
}

/** Throws a `TypeError` unless the class `className`, with the codec `codec`, can open this handle. */
export function checkHandle(className: string, handle: QueueHandle<unknown>, codec: string | undefined): void {
  const { threadq, buffer, roster: registry } = Object(handle) as Partial<QueueHandle<unknown>>;
  if (hasLostItsMemory(handle)) {
    throw new TypeError(
      `${className}.attach() got a handle without its shared memory, which JSON and messages between processes ` +
        "cannot carry. Only threads of one process can share a queue: start a Worker, not a child process, and send " +
        "queue.share() as it is through postMessage or workerData.",
    );
  }
  if (typeof threadq !== "string" || !isShared(buffer) || !isShared(registry) || buffer.byteLength < Header.End * 4) {
    throw new TypeError(
      `${className}.attach() takes a handle, not ${describeValue(handle)}. ` +
        "Send queue.share(), not the queue itself, through postMessage or workerData.",
    );
  }
  const words = new Int32Array(buffer, 0, Header.End);
  if (words[Header.Version] !== LAYOUT_VERSION || registry.byteLength !== REGISTRY_BYTES) {
    throw new TypeError(
      `The handle's buffer has layout version ${words[Header.Version]}, and this ${className} reads version ` +
        `${LAYOUT_VERSION}. Use the same version of the package in every thread.`,
    );
  }
  if (words[Header.Kind] !== hashName(className)) {
    throw new TypeError(`The handle is of class ${threadq}, not ${className}. Open it with ${threadq}.attach().`);
  }
  if (words[Header.Codec] !== hashName(codec)) {
    const named = (name: string | undefined): string => (name ? `the codec "${name}"` : "the default codec");
    throw new TypeError(
      `The queue was created with ${named(handle.codec)}, not ${named(codec)}. ` +
        (handle.codec ? "Pass the same codec: attach(handle, { codec })." : "Attach without a codec."),
    );
  }
}
