import { RecordBuffer } from "@threadq/codec/internal";
import { Attachment, type QueueDescriptor, type SharedMemory } from "../src/attach/attachment.js";
import { blockingDescriptor } from "../src/blocking/store/store.js";
import { joinRegistry, REGISTRY_BYTES, ThreadRegistry } from "../src/threads/registry.js";

export const SEED = Number(process.env.SEED ?? 20_240_229);

export function newAttachment(
  maxBytes: number,
  descriptor: QueueDescriptor = blockingDescriptor("Queue", ["maxBytes"]),
) {
  return Attachment.from(descriptor, { maxBytes });
}

/** The memory as each of `count` threads sees it. They are numbered from 1, in a registry of their own. */
export function asThreads<M extends SharedMemory>(memory: M, count: number): M[] {
  const buffer = new SharedArrayBuffer(REGISTRY_BYTES);
  return Array.from({ length: count }, (_, i) => {
    const registry = new ThreadRegistry(buffer, joinRegistry(buffer, i + 1, [0, 0]));
    return Object.create(memory, { registry: { value: registry } });
  });
}

/** One record of `length` bytes, or an integer if that is 0. No two ids give the same word at the same place. */
export function recordOf(id: number, length: number): RecordBuffer {
  const records = new RecordBuffer();
  if (length === 0) records.addInteger(id);
  else {
    records.reach(4 + Math.ceil(length / 4));
    for (let i = 0; i * 4 < length; i++) records.words[2 + i] = id * 100_003 + i;
    records.seal(length);
  }
  return records;
}

/** What a buffer's first record holds, in a form that can be compared. */
export function contentOf({ words, bytes }: RecordBuffer): number | string {
  return words[0] === 0 ? words[1] : Buffer.from(bytes.subarray(8, 8 + words[0])).toString("hex");
}
