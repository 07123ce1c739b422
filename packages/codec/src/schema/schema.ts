import { borrowBuffer, returnBuffer } from "../record-buffer.js";
import { readBytes } from "../room.js";
import { load, requireLittleEndian, Scanner } from "../stored/scanner.js";
import type { Codec } from "../types.js";
import { partFor } from "./compile.js";
import { misfitError } from "./part.js";
import { markSchema } from "./schema-coder.js";
import { describeObject, type ObjectOf, type SchemaFields } from "./types.js";

/**
 * A codec for objects that always have the same fields. It is the fastest way to send objects, and it checks them.
 * Its name is made from the fields and their order, so a thread that attaches with another schema gets a `TypeError`.
 *
 * Inserting a value that does not fit is a `TypeError` with the path to the fault; nothing is coerced. Properties that
 * the schema does not name are not sent. `decode` is safe on bytes that are not trusted: it returns a value that fits
 * the schema, or throws a `TypeError`.
 * @param fields - The type of each field, from {@link t}. Their order is part of the schema.
 *
 * @example
 * ```ts
 * import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
 * import { schema, t, type Infer } from "@threadq/codec";
 *
 * const job = schema({ id: t.int32, tags: t.array(t.string), note: t.optional(t.string) });
 * type Job = Infer<typeof job>;
 *
 * const jobs = new ArrayBlockingQueue<Job>({ capacity: 16, codec: job });
 * jobs.put({ id: 1, tags: ["urgent"] });
 * console.log(jobs.take()); // { id: 1, tags: [ 'urgent' ] }
 * ```
 * @throws `TypeError` if a field's type is not from {@link t}.
 */
export function schema<F extends SchemaFields>(fields: F): Codec<ObjectOf<F>> {
  const type = describeObject(fields, "schema()");
  const part = partFor(type);
  const codec: Codec<ObjectOf<F>> = {
    name: `schema/1${type.name}`,
    encode(value) {
      requireLittleEndian();
      const records = borrowBuffer();
      const end = part.write(records, 0, value);
      if (end < 0) throw misfitError();
      const bytes = readBytes(records, 0, end * 4);
      returnBuffer(records);
      return bytes;
    },
    decode(bytes) {
      const records = borrowBuffer();
      const scanner = new Scanner(records, load(bytes, records));
      part.scan(scanner);
      scanner.requireEnd();
      const value = part.read(scanner.decoder, records);
      returnBuffer(records);
      return value as ObjectOf<F>;
    },
  };
  return markSchema(codec, type);
}
