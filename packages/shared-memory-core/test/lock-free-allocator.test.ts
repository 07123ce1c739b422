import { RecordBuffer } from "@threadq/codec/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Allocator, largestPayload } from "../src/lock-free/allocator.js";
import { Blocks } from "../src/lock-free/blocks.js";
import { lockFreeDescriptor } from "../src/lock-free/lock-free-queue.js";
import { asThreads, contentOf, newAttachment, recordOf, SEED } from "./support.js";

const LINKS_AT = 12;

/** Two threads' allocators on one heap. The structure is a map of the linked nodes to their contents. */
function setUp(maxBytes = 2 ** 13) {
  const attachment = newAttachment(maxBytes, lockFreeDescriptor("Queue", LINKS_AT));
  const blocks = new Blocks(attachment.region, LINKS_AT, attachment.heapStart);
  const linked = new Map<number, number | string>();
  const structure = { trace: (visit: (node: number) => void) => linked.forEach((_, node) => visit(node)) };
  const threads = asThreads(attachment, 2);
  const allocators = threads.map((thread) => new Allocator(thread, blocks, structure));
  let ids = 0;

  function insert(thread: number, length: number): number {
    const records = recordOf(++ids, length);
    const content = contentOf(records);
    const node = allocators[thread].allocate(records);
    expect([linked.has(node), records.count]).toEqual([false, node === 0 ? 1 : 0]);
    if (node === 0) return 0;
    linked.set(node, content);
    allocators[thread].unpin(node);
    return node;
  }
  function remove(node: number) {
    linked.delete(node);
    blocks.release(node, blocks.generation(node));
  }
  function check() {
    for (const [node, content] of linked) {
      const records = new RecordBuffer();
      blocks.read(node, blocks.generation(node), records);
      expect(contentOf(records)).toBe(content);
    }
  }
  /** How many more integers the first thread can insert. */
  function room(): number {
    const nodes = [];
    for (let node; (node = insert(0, 0)) !== 0;) nodes.push(node);
    nodes.forEach(remove);
    return nodes.length;
  }
  const largest = largestPayload(attachment.region.maxWords - attachment.heapStart, LINKS_AT);
  return { allocators, blocks, linked, registry: threads[0].registry, largest, insert, remove, check, room };
}

test.each([
  ["a fixed heap", 2 ** 13, 1500],
  ["a growing heap", 2 ** 18, 30_000],
])("%s keeps every element whole, and has room for the largest once it is empty", (_, maxBytes, longest) => {
  const insertion = fc.record({ thread: fc.nat(1), length: fc.oneof(fc.nat(60), fc.nat(longest)) });
  const steps = fc.array(fc.oneof(insertion, insertion, fc.nat()), { maxLength: 60, size: "max" });
  const property = fc.property(steps, (sequence) => {
    const { linked, largest, insert, remove, check } = setUp(maxBytes);
    for (const step of sequence) {
      if (typeof step === "object") insert(step.thread, step.length);
      else if (linked.size > 0) remove([...linked.keys()][step % linked.size]);
      check();
    }
    [...linked.keys()].forEach(remove);
    expect(insert(0, largest)).not.toBe(0);
    check();
  });
  fc.assert(property, { seed: SEED, numRuns: 30 });
});

test("every block can be had, and a payload that finds too few gives back those that it took", () => {
  const { allocators, largest, insert, room } = setUp();
  const count = allocators[0].blockCount();
  expect(room()).toBe(count);
  for (let i = 0; i < 10; i++) insert(1, 0);
  expect(insert(1, largest)).toBe(0);
  expect(room()).toBe(count - 10);
});

test("a reference goes stale when its node is released, and a late release spares the block's next use", () => {
  const { blocks, insert, remove } = setUp();
  const node = insert(0, 0);
  const generation = blocks.generation(node);
  while (insert(0, 0) !== 0);
  remove(node);
  expect(insert(1, 0)).toBe(node);
  expect(blocks.isLive(node, generation)).toBe(false);
  blocks.release(node, generation);
  expect(insert(0, 0)).toBe(0);
});

test.each(["dies", "recovers"])("what a thread left pinned or unlinked stays its own until it %s", (ending) => {
  const { allocators, linked, registry, insert, check, room } = setUp();
  insert(1, 200);
  const before = room();
  allocators[1].allocate(recordOf(99, 500));
  const pinned = before - room();
  expect(pinned).toBeGreaterThan(1);
  allocators[0].recover();
  expect(room()).toBe(before - pinned);
  linked.delete(insert(1, 300));

  if (ending === "dies") registry.markDead(2);
  else allocators[1].recover();
  expect(room()).toBe(before);
  check();
});
