import { CustomCoder } from "./custom-coder.js";
import { DefaultCoder } from "./default-coder.js";
import { schemaCoderFor } from "./schema/schema-coder.js";
import type { Codec, Coder, ShapeTable } from "./types.js";

/**
 * The coder that runs `codec`, or the default coder if there is none. Without a `table`, keys travel in each record.
 * @throws `TypeError` if `codec` lacks a name, `encode` or `decode`.
 */
export function coderFor<E>(codec: Codec<E> | undefined, table?: ShapeTable): Coder<E> {
  return codec === undefined ? new DefaultCoder(table) : (schemaCoderFor(codec) ?? new CustomCoder(codec));
}
