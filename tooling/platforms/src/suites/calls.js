// A call of every method that does not block. A browser's main thread must get the same from each as Node does.
import { insertions, removals } from "../contract.js";

const LONG = 20_000;
const each = (names, ...args) => names.split(" ").map((name) => [name, ...args]);

function calls(subject) {
  const waiting = [
    ...removals(subject).map(({ twin, args }) => [twin, ...args(LONG)]),
    ...insertions(subject).map(({ twin, args }) => [twin, ...args(4, LONG)]),
  ];
  const plain = [
    ...each("poll remove element peek size isEmpty remainingCapacity clear toArray toString toJSON clone iterator"),
    ...each("pollFirst pollLast removeFirst removeLast getFirst getLast peekFirst peekLast pop"),
    ...each("descendingIterator reversed close isClosed interrupt comparator"),
    ...each("hasWaitingConsumer getWaitingConsumerCount"),
    ...each("add offer addFirst addLast offerFirst offerLast push tryTransfer", 4),
    ...each("contains remove removeFirstOccurrence removeLastOccurrence pollMany", 2),
    ...each("addAll offerMany containsAll removeAll retainAll", [2, 3]),
    ...each("removeIf forEach", (element) => element === 2),
    ["drainTo", []],
    ["schedule", 4, 0],
    // A timeout of 0 or less is the plain form.
    ["offer", 4, 0],
    ["poll", -1],
  ];
  return [...plain, ...(subject.is("BlockingQueue") && subject.stores ? waiting : [])];
}

async function outcome(subject, call) {
  try {
    const result = await call();
    return Symbol.iterator in Object(result) && typeof result !== "string" ? subject.seen(result) : String(result);
  } catch (error) {
    return error.name;
  }
}

/** What each call returns or throws, and leaves in a new queue. `before(queue)` is awaited just before each call. */
export async function transcript(subject, before) {
  const lines = [];
  for (const [method, ...args] of calls(subject)) {
    if (!(method in subject.type.prototype)) continue;
    const queue = subject.create({ maxBytes: 2 ** 20, ...(subject.stores && { items: [1, 2, 3] }) });
    await before?.(queue);
    const result = await outcome(subject, () => queue[method](...args));
    lines.push({ call: `${method}/${args.length}`, result, left: subject.seen(queue) });
  }
  return lines;
}
