// The cause of a failure and the reason of a nack. Whatever the queue's codec, they are stored with the default one.
import { decodeValue, encodeValue } from "@threadq/codec/internal";
import { DeliveryError } from "@threadq/queue-api";

const MAX_BYTES = 64 * 1024;
const MAX_CHARACTERS = 4096;

/** Clients send only a `Buffer` as bytes. */
export const encodeToBuffer = (value: unknown): Buffer => encodeValue(value, Buffer.allocUnsafe) as Buffer;

function describe(reason: unknown): string {
  try {
    return String(reason).slice(0, MAX_CHARACTERS);
  } catch {
    return "A reason that has no text.";
  }
}

/** A copy of the reason, or of its text if it cannot be copied or is very large. It never throws. */
export function encodeReason(reason: unknown): Buffer {
  try {
    const bytes = encodeToBuffer(reason);
    if (bytes.length <= MAX_BYTES) return bytes;
  } catch {
    // Its text will do.
  }
  return encodeToBuffer(describe(reason));
}

export function decodeReason(bytes: Uint8Array): unknown {
  try {
    return decodeValue(bytes);
  } catch (cause) {
    return new DeliveryError("The stored reason is damaged.", cause);
  }
}
