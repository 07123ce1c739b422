import assert from "node:assert/strict";
import type { AnyQueue } from "../any-queue.js";
import { ascending, bytesOf, range, type PreparedSubject } from "../subject.js";
import { open, sharedWords, type AddScenario, type Attach } from "./pool.js";
import { lapElement, type Call } from "./tasks.js";

const ROUNDS = 1500;

interface Race {
  initial: number[];
  left: Call[];
  right: Call[];
  /** Whether some order of the calls gives these results. */
  allowed(left: unknown[], right: unknown[]): boolean;
}

/** Races two call sequences from `initial`, many times. */
async function race(attach: Attach, queue: AnyQueue, { initial, left, right, allowed }: Race): Promise<void> {
  const common = { arrivals: sharedWords(1), rounds: ROUNDS };
  const threads = await Promise.all([attach(queue), attach(queue)]);
  const [lefts, rights] = await Promise.all([
    threads[0].run("race", { ...common, calls: left, initial, stride: 7 }),
    threads[1].run("race", { ...common, calls: right, stride: 17 }),
  ]);
  for (const round of range(ROUNDS)) {
    assert.ok(allowed(lefts[round], rights[round]), `no order of the calls gives ${lefts[round]} and ${rights[round]}`);
  }
}

const QUEUE_RACES: Record<string, Race> = {
  "of remove(e) and poll, exactly one gets the element": {
    initial: [1],
    left: [["remove", 1]],
    right: [["poll"]],
    allowed: ([removed], [polled]) => removed !== (polled === 1),
  },
  "a poll that follows an offer finds an element": {
    initial: [],
    left: [["offer", 1], ["poll"]],
    right: [["offer", 2], ["poll"]],
    allowed: ([, a], [, b]) => Number(a) + Number(b) === 3,
  },
};

const DEQUE_RACES: Record<string, Race> = {
  "pollFirst never gets an element that was never first": {
    initial: [],
    left: [["pollFirst"]],
    right: [
      ["addFirst", 0],
      ["addLast", 42],
    ],
    allowed: ([polled]) => polled !== 42,
  },
  "peekFirst never finds empty a deque that never was": {
    initial: [1],
    left: [["peekFirst"]],
    right: [["addFirst", 2], ["pollLast"]],
    allowed: ([peeked]) => peeked !== undefined,
  },
  "peekLast never sees an element that pollFirst took before it": {
    initial: [1],
    left: [["pollFirst"]],
    right: [["addFirst", 0], ["peekLast"]],
    allowed: ([polled], [, peeked]) => !(polled === 1 && peeked === 1),
  },
};

/** Short races whose wrong outcomes other libraries have shipped. */
export function races(subject: PreparedSubject, scenario: AddScenario): void {
  for (const [title, rules] of Object.entries<Race>({ ...QUEUE_RACES, ...(subject.is("Deque") && DEQUE_RACES) })) {
    scenario(title, (attach) => race(attach, subject.create(subject.bounded ? { capacity: 2 } : {}), rules));
  }

  scenario("peek on a ring of two sees neither a later lap nor a torn element", async (attach) => {
    const queue = subject.createAny({ items: [0, 1].map(lapElement), ...(subject.bounded && { capacity: 2 }) });
    const [writer, reader] = await Promise.all([attach(queue, "any"), attach(queue, "any")]);
    const progress = sharedWords(1);
    await Promise.all([reader.run("peekDuringLaps", progress, 10_000), writer.run("lap", progress, 10_000)]);
  });

  scenario("a thread that stops in the middle of an offer holds up no other", async (attach) => {
    const queue = subject.createAny();
    const gate = sharedWords(1);
    const { result } = await (await attach(queue, "any")).park("stallInOffer", gate);
    assert.deepEqual([queue.offer("prompt"), queue.poll()], [true, "prompt"]);
    open(gate);
    assert.deepEqual([await result, queue.poll()], [true, { late: true }]);
  });

  scenario("two threads that drain 200 elements in batches of 7 get each once", async (attach) => {
    const queue = subject.create();
    const threads = await Promise.all([attach(queue), attach(queue)]);
    for (let round = 0; round < 30; round++) {
      queue.addAll(range(200));
      const arrivals = sharedWords(1);
      const drained = await Promise.all(threads.map((thread) => thread.run("drainInBatches", arrivals, 7)));
      assert.deepEqual(ascending(drained.flat()), range(200));
    }
  });

  scenario("each thread reads the region by which another grew the buffer", async (attach) => {
    const queue = subject.createAny({ items: ["small"] });
    const thread = await attach(queue, "any");
    assert.equal(await thread.call("poll"), "small");
    const looks: ((text: string) => boolean)[] = [
      (text) => queue.peek() === text,
      (text) => queue.contains(text),
      (text) => queue.toArray()[0] === text,
      (text) => queue.clone().poll() === text,
    ];
    let length = 50_000;
    for (const look of looks) {
      const before = bytesOf(queue);
      const text = "abc".repeat((length *= 2));
      await thread.call("add", text);
      assert.ok(bytesOf(queue) > before && look(text) && queue.poll() === text);
    }
    const text = "xyz".repeat(length * 2);
    queue.add(text);
    assert.ok((await thread.call("poll")) === text);
  });

  if (!subject.is("DirectDeque")) return;
  scenario("a token posted to another thread removes its element", async (attach) => {
    const deque = subject.create({ items: [1] });
    const token = deque.offerFirstAndReturnToken(0);
    assert.equal(await (await attach(deque)).call("removeToken", token), true);
    assert.deepEqual([deque.removeToken(token), deque.toArray()], [false, [1]]);
  });
}
