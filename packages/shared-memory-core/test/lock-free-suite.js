// What src/lock-free promises of any class that is built on it. The two concurrent packages run it.
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { describe, expect, test, vi } from "vitest";
import { cutShort } from "../../../tooling/contract/src/cut-short.js";
import { countAtomics, interruptAt, play, range, roomIn, setGenerations, text } from "./lock-free-support.js";

const maxBytes = 8192;
const bytesOf = (queue) => queue.share().buffer.byteLength;
const RESIDENTS = [text(1, 30), 2, text(3, 700), 4, text(5, 90)];
const LONG = text(6, 900);

const CALLS = [
  ["offer", 6],
  ["offer", LONG],
  ["offerMany", [6, text(7, 60), 8]],
  ["poll"],
  ["pollMany", 4],
  ["peek"],
  ["contains", 4],
  ["remove", 2],
  ["remove", RESIDENTS[2]],
  ["remove", RESIDENTS[4]],
  ["toArray"],
];

function overflow() {
  throw new RangeError("Maximum call stack size exceeded");
}

/** The result of `action`, or `undefined` if it overflows. */
function unlessOverflow(action) {
  try {
    return action();
  } catch (error) {
    if (!/call stack/.test(error.message)) throw error;
  }
}

/** @param ownCalls Further `[method, ...args]` to interrupt at every step. */
export function describeLockFree({ type, module }, ownCalls = []) {
  const name = new type()[Symbol.toStringTag];
  const titled = [...CALLS, ...ownCalls].map((call) => [`${call[0]}(${String(call[1] ?? "").slice(0, 8)})`, call]);

  describe(`${name}: reuse`, () => {
    test("a million rounds of add and remove behind a resident leave the buffer as it was", () => {
      const queue = new type([0]);
      const before = bytesOf(queue);
      let removed = 0;
      for (let i = 0; i < 1e6; i++) if (queue.add(1) && queue.remove(1)) removed++;
      expect([removed, bytesOf(queue), queue.toArray()]).toEqual([1e6, before, [0]]);
    });

    test("removed nodes are unlinked, so they cost later traversals nothing", () => {
      const [queue, fresh] = [new type(range(1001)), new type([0, 1000])];
      queue.removeIf((element) => element % 1000 !== 0);
      expect(countAtomics(() => queue.contains(-1))).toBe(countAtomics(() => fresh.contains(-1)));
    });

    test.each([2 ** 31, 2 ** 32])("order is kept while generations pass %i", (limit) => {
      const queue = new type({ maxBytes: 2048 });
      setGenerations(queue, limit - 8);
      queue.addAll([0, 1]);
      for (let i = 2; i < 400; i++) {
        queue.offerMany([-1, i]);
        expect([queue.remove(-1), queue.poll(), ...queue]).toEqual([true, i - 2, i - 1, i]);
      }
    });

    test("an iterator ends though every step adds an element", () => {
      const queue = new type(range(5));
      for (const element of queue) queue.add(element + 5);
      expect(queue.toArray()).toEqual(range(10));
    });

    test("a batch saves an atomic operation for nearly every element", () => {
      const queue = new type();
      const singly = countAtomics(() => range(320).forEach((element) => queue.offer(element)));
      expect(countAtomics(() => queue.offerMany(range(320)))).toBeLessThan(singly - 300);
    });

    test.each(titled)("%s stalls at each step while every block is reused", (_, call) => {
      const [method, argument] = call;
      const added = method.startsWith("offer") ? [argument].flat() : [];
      for (let step = 0, stalled = true; stalled; step++) {
        const queue = new type({ maxBytes, items: RESIDENTS });
        const rival = type.attach(queue.share());
        const seen = [];
        const passed = [];
        let result;
        stalled = false;
        const churn = () => {
          stalled = true;
          for (const id of range(300, 100)) {
            passed.push(id % 3 ? text(id, 20 + (id % 7) * 20) : id);
            rival.offer(passed.at(-1));
            while (rival.size() > 4) seen.push(rival.poll());
          }
        };
        interruptAt(step, churn, () => ([result] = play(queue, [call])));

        const everything = [...RESIDENTS, ...added, ...passed];
        if (method.startsWith("poll")) seen.push(...[result].flat());
        else if (method.startsWith("remove") && result) seen.push(argument);
        else if (/^(peek|toArray)/.test(method)) expect(everything).toEqual(expect.arrayContaining([result].flat()));
        seen.push(...queue.pollMany(Infinity));
        expect(seen.sort()).toEqual(everything.sort());
        expect(roomIn(queue)).toBe(roomIn(new type({ maxBytes })));
      }
    });

    test.each(["offer", "poll"])(
      "%s keeps its turn in a run of integers, however far a rival overtakes it",
      (method) => {
        // The heap has 27 blocks, so those that the call remembers are met in every later use.
        for (const turns of range(60, 1)) {
          for (let step = 0; ; step++) {
            const queue = new type({ maxBytes: 2048, items: range(5) });
            const rival = type.attach(queue.share());
            const order = [queue.poll()];
            let result;
            const overtake = () => {
              for (const id of range(turns, 5)) if (rival.offer(id)) order.push(rival.poll());
            };
            const call = () => (result = method === "offer" ? queue.offer(-1) : queue.poll());
            if (interruptAt(step, overtake, call) <= step) break;

            // The call took effect before all of the rival's calls, or after them.
            order.push(...queue.toArray());
            const all = range(5 + turns);
            if (method === "offer") expect([5, 5 + turns].map((at) => all.toSpliced(at, 0, -1))).toContainEqual(order);
            else expect([1, 1 + turns].map((at) => order.toSpliced(at, 0, result))).toContainEqual(all);
          }
        }
      },
    );

    test("a poll that catches up with a producer looks a second time, and the next poll does not", () => {
      const [queue, twin] = [new type([1]), new type([1])];
      twin.pollMany(1);
      const look = countAtomics(() => twin.poll());
      queue.poll();
      const producer = type.attach(queue.share());
      interruptAt(
        look,
        () => producer.offer(2),
        () => expect(queue.poll()).toBe(2),
      );
      queue.poll();
      expect(countAtomics(() => queue.poll())).toBe(countAtomics(() => twin.poll()));
    });

    test("the memory of threads that died at every step of their calls is taken back", async () => {
      const queue = new type({ maxBytes });
      const calls = [
        ["offer", text(6, 100)],
        ["remove", 2],
        ["pollMany", 2],
      ];
      const room = roomIn(new type({ maxBytes }));
      let step = 0;
      for (let outcome; outcome !== "finished"; step++) {
        queue.addAll([text(1, 100), 2, 3, 4]);
        const workerData = { module: String(module), name, handle: queue.share(), calls, step };
        const worker = new Worker(new URL("./lock-free-worker.js", import.meta.url), { workerData });
        [outcome] = await once(worker, "message");
        // The thread is frozen and nobody knows.
        queue.offer(9);
        expect(queue.pollMany(Infinity)).toEqual(expect.arrayContaining([4, 9]));
        await worker.terminate();
        expect(roomIn(queue)).toBe(room);
      }
      expect(step).toBeGreaterThan(15);
    }, 120_000);
  });

  describe(`${name}: a vm timeout`, () => {
    const room = roomIn(new type({ maxBytes }));
    const changes = titled.filter(([, [method]]) => /^(offer|poll|remove)/.test(method));

    test.each(changes)("at each step of %s loses no memory once the event loop has turned", async (_, call) => {
      const create = () => new type({ maxBytes, items: RESIDENTS });
      const sample = create();
      const steps = countAtomics(() => play(sample, [call]));
      for (let step = 0; step < steps; step++) {
        const queue = cutShort((hang) => {
          const queue = create();
          return [queue, () => interruptAt(step, hang, () => play(queue, [call]))];
        });
        await setImmediate();
        queue.clear();
        expect(roomIn(queue), `step ${step}`).toBe(room);
      }
    });
  });

  describe(`${name}: a stack overflow`, () => {
    const room = roomIn(new type({ maxBytes }));

    test.each(titled)("at each step of %s loses no element and no memory", (_, call) => {
      const [method, argument] = call;
      // After 31 elements the queue's next removal unlinks them all. The last setting starts empty.
      for (const [passed, residents] of [
        [0, RESIDENTS],
        [31, RESIDENTS],
        [1, [2]],
        [1, []],
      ]) {
        for (let step = 0, reached = true; reached; step++) {
          const queue = new type({ maxBytes, items: [...range(passed), ...residents] });
          for (let i = 0; i < passed; i++) queue.poll();
          let result;
          reached = interruptAt(step, overflow, () => (result = unlessOverflow(() => play(queue, [call])[0]))) > step;
          // The recovery overflows too.
          interruptAt(step, overflow, () => unlessOverflow(() => queue.pollMany(0)));

          const added = method.startsWith("offer") ? [argument].flat().slice(0, Number(result ?? 0)) : [];
          const removed = method.startsWith("poll")
            ? [result ?? []].flat()
            : method.startsWith("remove") && result
              ? [argument]
              : [];
          const other = type.attach(queue.share());
          expect([...removed, ...other.pollMany(Infinity)].sort()).toEqual([...residents, ...added].sort());
          expect(roomIn(other)).toBe(room);
          for (const id of range(3 * room)) if (queue.offer(id) && queue.poll() !== id) expect.fail(`${id} was lost.`);
        }
      }
    });

    test.each(["offer", "poll"])("as %s widens its views leaves the attachment usable", (method) => {
      const queue = new type([0]);
      queue.poll();
      type.attach(queue.share()).addAll(range(5000));
      const calls = () => range(5000).forEach(() => queue[method](1));
      vi.stubGlobal("BigInt64Array", overflow);
      try {
        expect(calls).toThrow(/call stack/);
      } finally {
        vi.unstubAllGlobals();
      }
      calls();
      if (method === "offer") expect(queue.size()).toBeGreaterThanOrEqual(10_000);
      else expect(queue.size()).toBe(0);
    });

    test("that is real, at every depth, repeats no element and loses no memory", async () => {
      const workerData = { module: String(module), name, maxBytes };
      const options = { workerData, resourceLimits: { stackSizeMb: 0.5 } };
      const [outcome] = await once(
        new Worker(new URL("./lock-free-overflow-worker.js", import.meta.url), options),
        "message",
      );
      expect(outcome).toMatchObject({ offered: range(20).map((id) => (id % 2 ? id : text(id, 100))), room });
      // As after a death, a call that overflows while it decodes loses its own element.
      const polled = outcome.polled.filter((id) => id !== undefined);
      expect(polled).toEqual(range(40).filter((id) => polled.includes(id)));
    });
  });
}
