// A call of every method that does not block. A browser's main thread must get the same from each as Node does.
import { invoke, type AnyQueue } from "@threadq/contract/any-queue";
import { insertions, removals } from "@threadq/contract/calls";
import type { PreparedSubject } from "@threadq/contract/subject";

type Call = [method: string, ...args: unknown[]];

interface Line {
  call: string;
  result: string | number[];
  left: number[];
}

const LONG = 20_000;
const each = (names: string, ...args: unknown[]): Call[] => names.split(" ").map((name) => [name, ...args]);

function calls(subject: PreparedSubject): Call[] {
  const waiting = [
    ...removals(subject).map(({ twin, args }): Call => [twin, ...args(LONG)]),
    ...insertions(subject).map(({ twin, args }): Call => [twin, ...args(4, LONG)]),
  ];
  const plain: Call[] = [
    ...each("poll remove element peek size isEmpty remainingCapacity clear toArray toString toJSON clone iterator"),
    ...each("pollFirst pollLast removeFirst removeLast getFirst getLast peekFirst peekLast pop"),
    ...each("descendingIterator reversed close isClosed interrupt comparator"),
    ...each("hasWaitingConsumer getWaitingConsumerCount"),
    ...each("add offer addFirst addLast offerFirst offerLast push tryTransfer", 4),
    ...each("contains remove removeFirstOccurrence removeLastOccurrence pollMany", 2),
    ...each("addAll offerMany containsAll removeAll retainAll", [2, 3]),
    ...each("removeIf forEach", (element: number) => element === 2),
    ["drainTo", []],
    ["schedule", 4, 0],
    // A timeout of 0 or less is the plain form.
    ["offer", 4, 0],
    ["poll", -1],
  ];
  return [...plain, ...(subject.is("BlockingQueue") && subject.stores ? waiting : [])];
}

async function outcome(subject: PreparedSubject, call: () => unknown): Promise<Line["result"]> {
  try {
    const result = await call();
    return Symbol.iterator in Object(result) && typeof result !== "string"
      ? subject.seen(result as Iterable<number>)
      : String(result);
  } catch (error) {
    return (error as Error).name;
  }
}

/** What each call returns or throws, and leaves in a new queue. `before(queue)` is awaited just before each call. */
export async function transcript(
  subject: PreparedSubject,
  before?: (queue: AnyQueue) => Promise<void>,
): Promise<Line[]> {
  const lines = [];
  for (const [method, ...args] of calls(subject)) {
    if (!(method in subject.type.prototype)) continue;
    const queue = subject.create({ maxBytes: 2 ** 20, ...(subject.stores && { items: [1, 2, 3] }) });
    await before?.(queue);
    const result = await outcome(subject, () => invoke(queue, method, ...args));
    lines.push({ call: `${method}/${args.length}`, result, left: subject.seen(queue) });
  }
  return lines;
}
