import { expect, test } from "vitest";
import { expectError, expectPending } from "../expectations.js";
import { bytesOf, range, type PreparedSubject } from "../subject.js";

export function evicting(subject: PreparedSubject): void {
  test.for([1, 3])("a queue of capacity %i keeps the latest, and returns the heads that made room", (capacity) => {
    const queue = subject.create({ capacity });
    expect(range(10).map((n) => queue.offerEvicting(n))).toEqual([...Array(capacity), ...range(10 - capacity)]);
    expect(queue.stats()).toMatchObject({ size: capacity, inserted: 10, removed: 10 - capacity });
    expect(queue.pollMany(9)).toEqual(range(capacity, 10 - capacity));
    expect(queue.offerEvicting(1)).toBeUndefined();
  });

  test("it wakes a waiting taker", async () => {
    const queue = subject.create({ capacity: 1 });
    const taken = queue.takeAsync();
    await expectPending(taken);
    expect([queue.offerEvicting(1), await taken]).toEqual([undefined, 1]);
  });

  test("the room that it makes is its own, and a waiting putter goes on waiting", async () => {
    const queue = subject.createFull();
    const put = queue.putAsync(2);
    expect(queue.offerEvicting(1)).toBe(0);
    await expectPending(put);
    expect([queue.take(), await put, queue.take()]).toEqual([1, undefined, 2]);
  });

  test("an element that is refused evicts nothing", () => {
    const queue = subject.createAny({ capacity: 2, maxBytes: 65_536, items: ["head", new Uint8Array(30_000)] });
    for (const element of [null, undefined, () => {}]) expectError(() => queue.offerEvicting(element), "TypeError");
    expectError(() => queue.offerEvicting(new Uint8Array(100_000)), "RangeError");
    expectError(() => queue.offerEvicting(new Uint8Array(40_000)), "QueueMemoryError");
    queue.close();
    expectError(() => queue.offerEvicting(1), "QueueClosedError");
    queue.fail("broken");
    expectError(() => queue.offerEvicting(1), "QueueFailedError");
    expect([queue.peek(), queue.size()]).toEqual(["head", 2]);
  });

  test("a head that cannot be decoded comes as a DeliveryError, and the next eviction is whole", () => {
    const decode = ([n]: Uint8Array): number => (n === 0 ? expect.unreachable() : n);
    const codec = { name: "byte", encode: (n: number) => Uint8Array.of(n), decode };
    const queue = subject.create({ capacity: 1, codec, items: [0] });
    expect(expectError(() => queue.offerEvicting(1), "DeliveryError").elements).toEqual([Uint8Array.of(0)]);
    expect([queue.offerEvicting(2), queue.poll()]).toEqual([1, 2]);
  });

  test("the memory of evicted elements serves later ones of any size", () => {
    const queue = subject.createAny({ capacity: 4 });
    const text = (n: number): string => String(n).repeat(1 + ((n * 37) % 300));
    const wrong = range(5000).filter((n) => queue.offerEvicting(text(n)) !== (n < 4 ? undefined : text(n - 4)));
    expect(wrong).toEqual([]);
    expect(bytesOf(queue)).toBeLessThan(1 << 19);
  });
}
