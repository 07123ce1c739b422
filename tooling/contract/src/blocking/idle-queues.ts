import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { range, type PreparedSubject } from "../subject.js";

const DELIVERIES = 10;
const IDLE_QUEUES = 200;

/** A thread's calls that are pending on other queues cost a delivery nothing. */
export function idleQueues(subject: PreparedSubject): void {
  /** A pending call cannot be looked at without an atomic load. */
  async function loadsPerDelivery(): Promise<number> {
    const queue = subject.create();
    await nextTurn();
    const load = vi.spyOn(Atomics, "load");
    try {
      for (const i of range(DELIVERIES)) {
        const taken = queue.takeAsync();
        queue.add(i);
        await taken;
      }
      return load.mock.calls.length / DELIVERIES;
    } finally {
      load.mockRestore();
    }
  }

  test(`a delivery takes no more steps beside ${IDLE_QUEUES} queues with a pending take`, async () => {
    const alone = await loadsPerDelivery();
    const idle = range(IDLE_QUEUES).map(() => subject.create({ maxBytes: 1 << 17 }));
    const takes = idle.map((queue) => queue.takeAsync());
    const crowded = await loadsPerDelivery();
    idle.forEach((queue, i) => queue.add(i));
    expect(await Promise.all(takes)).toEqual(range(IDLE_QUEUES));
    expect(alone).toBeGreaterThan(0);
    expect(crowded).toBeLessThan(1.5 * alone);
  });
}
