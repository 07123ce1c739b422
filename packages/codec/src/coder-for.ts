import { CustomCoder } from "./custom-coder.js";
import { DefaultCoder } from "./default-coder.js";
import type { Codec, Coder } from "./types.js";

/**
 * The coder that runs `codec`, or the default coder if there is none.
 * @throws `TypeError` if `codec` lacks a name, `encode` or `decode`.
 */
export function coderFor<E>(codec: Codec<E> | undefined): Coder<E> {
  return codec === undefined ? new DefaultCoder() : new CustomCoder(codec);
}
