// In the contract's scenarios the main thread only watches the traffic. In a browser it is the odd one out.
import assert from "node:assert/strict";
import type { AnyQueue } from "@threadq/contract/any-queue";
import { pause, sharedWords, type AddScenario, type InsertStyle, type RemoveStyle } from "@threadq/contract/pool";
import { ascending, range, type PreparedSubject } from "@threadq/contract/subject";

const COUNT = 500;

export function traffic(subject: PreparedSubject, scenario: AddScenario): void {
  const blocking = subject.is("BlockingQueue");
  const create = (): AnyQueue => subject.create(subject.bounded ? { capacity: 8 } : {});

  scenario("the main thread receives every element of two workers", async (attach) => {
    const queue = create();
    const notes = sharedWords(2 * COUNT);
    const threads = await Promise.all([attach(queue), attach(queue)]);
    const styles: InsertStyle[] = blocking ? ["put", "putAsync"] : ["offer", "offerMany"];
    const produced = Promise.all(
      threads.map((thread, producer) =>
        thread.run("produce", { style: styles[producer], producer, producers: 2, count: COUNT, notes }),
      ),
    );
    const received = [];
    while (received.length < 2 * COUNT) {
      const element = queue.poll() ?? (await (blocking ? queue.takeAsync() : pause(0)));
      if (element !== undefined) received.push(element);
    }
    await produced;
    assert.deepEqual(ascending(received), range(2 * COUNT));
  });

  scenario("two workers receive every element of the main thread", async (attach) => {
    const queue = create();
    const [flags, notes] = [sharedWords(1), sharedWords(COUNT)];
    notes.set(range(COUNT));
    const threads = await Promise.all([attach(queue), attach(queue)]);
    const styles: RemoveStyle[] = blocking ? ["take", "takeAsync"] : ["poll", "pollMany"];
    const consumed = Promise.all(threads.map((thread, i) => thread.run("consume", { style: styles[i], flags, notes })));
    for (const element of range(COUNT)) if (!queue.offer(element)) await queue.putAsync(element);
    if (blocking) queue.close();
    Atomics.store(flags, 0, 1);
    assert.deepEqual(ascending((await consumed).flat()), range(COUNT));
  });
}
