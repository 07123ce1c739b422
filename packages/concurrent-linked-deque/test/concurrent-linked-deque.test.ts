import { expect, test, vi } from "vitest";
import { describeLockFree } from "../../shared-memory-core/test/lock-free-suite.js";
import { countAtomics, interruptAt, range } from "../../shared-memory-core/test/lock-free-support.js";
import { ConcurrentLinkedDeque } from "../dist/index.js";
import subjects from "./subjects.js";

describeLockFree(subjects[0], [["offerFirst", 6], ["pollLast"], ["peekLast"], ["removeLastOccurrence", 4]]);

function stop() {
  throw new Error("stopped");
}

/**
 * The elements from the back. A link to a removed node would keep the walk going for ever, so its steps are limited.
 */
function backwards(deque) {
  const elements = [];
  interruptAt(1000, stop, () => elements.push(...deque.descendingIterator()));
  return elements;
}

/** For each step of `call`, lets `rivalry` run there, and returns `[result, rival's result, what is left]`. */
function outcomes(items, call, rivalry) {
  const found = new Set();
  for (let step = 0, interrupted = true; interrupted; step++) {
    const deque = new ConcurrentLinkedDeque();
    const tokens = items.map((item) => deque.offerLastAndReturnToken(item));
    const rival = ConcurrentLinkedDeque.attach(deque.share());
    let mine, theirs;
    interrupted = false;
    interruptAt(
      step,
      () => ((interrupted = true), (theirs = rivalry(rival, tokens))),
      () => (mine = call(deque, tokens)),
    );
    expect([...deque.descendingIterator()]).toEqual(deque.toArray().reverse());
    if (interrupted) found.add(`${mine} ${theirs} ${deque}`);
  }
  return [...found].sort();
}

test("pollFirst never gets an element that was never first", () => {
  const rivalry = (deque) => deque.offerFirst(0) && deque.offerLast(42);
  expect(outcomes([], (deque) => deque.pollFirst(), rivalry)).toEqual(["0 true [42]"]);
});

test("peekFirst never finds empty a deque that never was", () => {
  const rivalry = (deque) => deque.offerFirst("y") && deque.pollLast();
  expect(outcomes(["x"], (deque) => deque.peekFirst(), rivalry)).toEqual(["y x [y]"]);
});

test("pollFirst and a peekLast after addFirst do not both get the only element", () => {
  const rivalry = (deque) => deque.offerFirst(0) && deque.peekLast();
  expect(outcomes([1], (deque) => deque.pollFirst(), rivalry)).toEqual(["0 1 [1]", "1 0 [0]"]);
});

test("a search sees a value that moves from ahead of it to behind it", () => {
  const rivalry = (deque) => deque.offerFirst(7) && deque.pollLast();
  expect(outcomes([1, 2, 7], (deque) => deque.contains(7), rivalry)).toEqual(["true 7 [7, 1, 2]"]);
});

test("remove(e) takes the first occurrence, even one that was pushed behind the search", () => {
  const rivalry = (deque) => deque.offerFirst(7) && deque.size();
  expect(outcomes([1, 7, 2], (deque) => deque.remove(7), rivalry)).toEqual(["true 3 [7, 1, 2]", "true 4 [1, 7, 2]"]);
});

test("of two threads that remove one token, exactly one succeeds", () => {
  const remove = (deque, tokens) => deque.removeToken(tokens[1]);
  expect(outcomes([1, 2, 3], remove, remove)).toEqual(["false true [1, 3]", "true false [1, 3]"]);
});

test("a token is false once a batch has taken its element, though the batch has stalled since", () => {
  const rivalry = (deque, tokens) => deque.offerFirst(0) && deque.removeToken(tokens[5]);
  const call = (deque) => deque.pollMany(7).includes(5);
  for (const outcome of outcomes(range(9), call, rivalry)) expect(outcome).toMatch(/^(true false|false true)/);
});

test("a token is good though its insertion lost a race", () => {
  const call = (deque) => deque.removeToken(deque.offerLastAndReturnToken(3));
  expect(outcomes([1, 2], call, (deque) => deque.offerLast(4))).toEqual(["true true [1, 2, 4]"]);
});

test("a polled integer is out of an iterator's reach, though the poll has stalled since", () => {
  const rivalry = (deque) => `${deque.peekFirst()}:${backwards(deque)}`;
  expect(outcomes([1, 2, 3], (deque) => deque.pollFirst(), rivalry)).toEqual(["1 1:3,2,1 [2, 3]", "1 2:3,2 [2, 3]"]);
});

test("an insertion that finds the deque emptied on its second try keeps no link to the old end", () => {
  const polls = (deque) => () => [deque.poll(), deque.poll()];
  // The last step of a removal releases the node.
  const last = countAtomics(polls(ConcurrentLinkedDeque.attach(new ConcurrentLinkedDeque([1, 2]).share()))) - 1;
  const deque = new ConcurrentLinkedDeque([1, 2]);
  const rival = ConcurrentLinkedDeque.attach(deque.share());
  // Step 0 pins a block, step 1 makes it a node, and step 2 links it to the end. The rival's last node stays
  // unreleased.
  interruptAt(
    2,
    () => expect(interruptAt(last, stop, polls(rival))).toBe(last + 1),
    () => deque.offerLast(3),
  );
  expect(backwards(deque)).toEqual([3]);
});

test("a poll starts from the attachment's own last commit, unless a rival has committed since", () => {
  const deque = new ConcurrentLinkedDeque(range(9));
  const cost = (attachment) => countAtomics(() => attachment.poll());
  const newcomer = () => ConcurrentLinkedDeque.attach(deque.share());
  deque.poll();
  // A commit and a release.
  expect(cost(deque)).toBe(2);
  const cold = cost(newcomer());
  expect(cost(deque)).toBe(cold);
});

test("removeToken takes as many steps among 100,000 elements as among 1,000", () => {
  const [small, large] = [1000, 100_000].map((size) => {
    const deque = new ConcurrentLinkedDeque(range(size / 2));
    const token = deque.offerLastAndReturnToken(-1);
    deque.offerMany(range(size / 2));
    return countAtomics(() => expect(deque.removeToken(token)).toBe(true));
  });
  expect(large).toBe(small);
});

test("an altered token is a TypeError and removes nothing", () => {
  const deque = new ConcurrentLinkedDeque([1]);
  const token = deque.offerLastAndReturnToken(2);
  deque.add(3);
  for (const [field, value] of Object.entries(token)) {
    for (const wrong of [value + 1, value + 16, value - 16, -value, 0.5, NaN, String(value), BigInt(value), null]) {
      expect(() => deque.removeToken({ ...token, [field]: wrong })).toThrow(TypeError);
    }
  }
  expect([deque.toArray(), deque.removeToken(token)]).toEqual([[1, 2, 3], true]);
});

test("a token can travel as an element of a shared queue", () => {
  const [deque, mail] = [new ConcurrentLinkedDeque([1]), new ConcurrentLinkedDeque()];
  mail.add(deque.offerFirstAndReturnToken(0));
  expect([deque.removeToken(mail.poll()), ...deque]).toEqual([true, 1]);
});

test("a stale token is false when its block has come round to the same generation", () => {
  const deque = new ConcurrentLinkedDeque();
  const stale = deque.offerLastAndReturnToken(1);
  deque.poll();
  new Int32Array(deque.share().buffer)[stale.node + 1] = stale.generation - 1;
  let fresh;
  do fresh = deque.offerLastAndReturnToken(2);
  while (fresh.node !== stale.node && deque.poll());
  expect(fresh.generation).toBe(stale.generation);
  expect([deque.removeToken(stale), ...deque]).toEqual([false, 2]);
});

test.each([2 ** 30, 2 ** 31, 2 ** 32, 2 ** 40])("order and tokens hold while the version passes %i", (limit) => {
  const deque = new ConcurrentLinkedDeque();
  // The version and its laps: see src/anchor.ts.
  const words = new Int32Array(deque.share().buffer);
  words[65] = limit - 20;
  words[70] = limit / 2 ** 30 - 1;
  const tokens = range(30, 1).flatMap((i) => [deque.offerFirstAndReturnToken(-i), deque.offerLastAndReturnToken(i)]);
  expect(deque.toArray()).toEqual([...range(30, -30), ...range(30, 1)]);
  expect(words[70]).toBe(limit / 2 ** 30);
  expect(tokens.map((token) => deque.removeToken(token))).not.toContain(false);
  expect(deque.isEmpty()).toBe(true);
});

test("an iterator gets past two neighbours whose removers have both stopped", () => {
  const deque = new ConcurrentLinkedDeque();
  const tokens = range(7).map((i) => deque.offerLastAndReturnToken(i));
  const iterator = deque.iterator();
  iterator.next();
  iterator.next();
  deque.removeToken(tokens[5]);
  // The last step of a removal releases the node.
  const removal = (token) => () => ConcurrentLinkedDeque.attach(deque.share()).removeToken(token);
  const last = countAtomics(removal(tokens[4])) - 1;
  const traverse = () => {
    deque.removeToken(tokens[3]);
    expect(deque.toArray()).toEqual([0, 6]);
    interruptAt(1000, stop, () => expect([...iterator].at(-1)).toBe(6));
  };
  // The removals would swallow a failure.
  const [first, second] = [vi.fn(() => interruptAt(last, second, removal(tokens[2]))), vi.fn(traverse)];
  interruptAt(last, first, removal(tokens[1]));
  expect(second.mock.results).toEqual([{ type: "return", value: undefined }]);
});
