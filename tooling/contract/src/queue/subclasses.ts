import { expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import type { PreparedSubject } from "../subject.js";

/** Names that the library's own code uses or has used, and that no declaration reserves. */
const NAMES = `attachment back backing blocks calls coder compare contents copyInto count engine front head heap
  insertAll insertAt insertMany insertRecords internals items iteratorFrom length list locks options peekAt policy pollAt
  promises region registry search site state store tail waiters`.split(/\s+/);

/** The string keys of an object and of its prototypes. */
function keysOf(object: object): string[] {
  return object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...keysOf(Object.getPrototypeOf(object))];
}

/** Those names, and the members of whatever the queue keeps behind a symbol today. */
function internalNames(queue: AnyQueue): string[] {
  const hidden = Object.getOwnPropertySymbols(queue).map((key): unknown => Reflect.get(queue, key));
  const keys = hidden.filter((value) => typeof value === "object" && value !== null).flatMap(keysOf);
  return [...new Set([...NAMES, ...keys.filter((key) => !(key in queue) && !/^\d/.test(key))])];
}

/** Uses each family of methods, and returns what they answered. */
async function exercise(subject: PreparedSubject, queue: AnyQueue): Promise<unknown[]> {
  const answers: unknown[] = [queue.offer(1), queue.offerMany([2, 3, 4, 5, 6, 7]), queue.size(), queue.isEmpty()];
  answers.push(
    queue.peek(),
    queue.contains(2),
    queue.remove(2),
    queue.removeIf((element) => element === 3),
  );
  answers.push([...queue], queue.clone().toArray(), String(queue), queue.poll());
  if (subject.is("Deque")) answers.push(queue.offerFirst(0), queue.pollLast(), queue.reversed().toArray());
  if (subject.is("DirectDeque")) answers.push(queue.removeToken(queue.offerLastAndReturnToken(8)));
  if (subject.shared) answers.push(subject.reopen(queue).size());
  answers.push(queue.pollMany(2), queue.clear());
  if (subject.is("BlockingQueue")) {
    answers.push(await Promise.all([queue.takeAsync(), queue.putAllAsync([9])]), queue.poll(1));
    answers.push(queue.close(), queue.isClosed(), [...queue.consume()]);
  }
  return answers;
}

export function subclasses(subject: PreparedSubject): void {
  test.each(["fields", "getters", "methods"])("a subclass may have %s named like any internal", async (kind) => {
    const names = internalNames(subject.create());
    const used: string[] = [];
    class Mine extends subject.type {}
    for (const name of kind === "fields" ? [] : names) {
      const note = (): number => used.push(name);
      Object.defineProperty(Mine.prototype, name, kind === "getters" ? { get: note } : { value: note });
    }
    const mine = new Mine({ ...(subject.capacity === "required" && { capacity: 16 }), ...subject.options });
    const fields = kind === "fields" ? names.map((name) => [name, "mine"]) : [];
    Object.assign(mine, Object.fromEntries(fields));

    expect(await exercise(subject, mine)).toEqual(await exercise(subject, subject.create()));
    expect(used).toEqual([]);
    expect(Object.entries(mine).filter(([name]) => names.includes(name))).toEqual(fields);
  });

  test("a queue has no field with a string key, but for the protected `equals`", () => {
    expect(Object.getOwnPropertyNames(subject.create())).toEqual(["equals"]);
  });
}
