import { describeValue } from "@threadq/queue-api";
import type { Codec } from "./types.js";
import { utf8 } from "./utf8.js";

/**
 * A codec that writes JSON in UTF-8, for queues that programs in other languages read or write. Elements change as
 * `JSON.stringify` changes them: a `Date` becomes a string, a `Map` an empty object, and `undefined` is left out.
 * Nothing checks that what arrives is an `E`.
 *
 * @example
 * ```ts
 * import { json } from "@threadq/codec";
 *
 * const codec = json<{ id: number }>();
 * console.log(new TextDecoder().decode(codec.encode({ id: 7 }))); // {"id":7}
 * ```
 */
export function json<E = unknown>(): Codec<E> {
  const coder = utf8();
  return {
    name: "json",
    encode(value) {
      const text = JSON.stringify(value) as string | undefined;
      // No queue could deliver it.
      if (text === undefined || (text === "null" && value !== null)) {
        throw new TypeError(`JSON has no form for ${describeValue(value)}. Put it in an object, or use another codec.`);
      }
      return coder.encode(text);
    },
    decode: (bytes) => JSON.parse(coder.decode(bytes)) as E,
  };
}
