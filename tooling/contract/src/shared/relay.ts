import type { Codec } from "@threadq/shared-memory-core";
import type { AnyQueue } from "../any-queue.js";
import type { PreparedSubject } from "../subject.js";

/** Moves a value in at one attachment and out at another, even if the class stores nothing. */
export async function relay<E>(subject: PreparedSubject, from: AnyQueue<E>, to: AnyQueue<E>, value: E): Promise<E> {
  if (subject.stores) {
    from.add(value);
    return to.poll()!;
  }
  const sent = from.putAsync(value);
  // Whichever of the two fails first is the one to report.
  return (await Promise.all([sent, Promise.resolve().then(() => to.poll())]))[1]!;
}

/** A custom codec for strings and numbers. */
export const jsonCodec: Codec<unknown> = {
  name: "json",
  encode: (value) => new TextEncoder().encode(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
};
