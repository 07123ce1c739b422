// The calls that threads choose from. `needs` names the interface that has the call.
import { verify } from "./elements.js";

/** The timeout of timed calls, short enough to expire often. */
const MS = 1;

/** Makes an async call that is aborted after `MS`, and then resolves to `otherwise`. */
async function aborting(call, otherwise) {
  const signal = AbortSignal.timeout(MS);
  try {
    return await call({ signal });
  } catch (error) {
    if (error !== signal.reason) throw error;
    return otherwise;
  }
}

const group = (kind) => (needs, calls, traits) =>
  Object.entries(calls).map(([name, run]) => ({ kind, needs, name, run, ...traits }));

/** `run(queue, element or elements, kept)` gives how many went in, as a number or boolean. `undefined` means all. */
const insertions = group("insertion");
/** `run(queue, max)` gives an array if it is a batch, else an element or `undefined`. */
const removals = group("removal");
/** `run(queue, { id, element, iterator })` gives whether it removed that element. */
const targeted = group("targeted");
/** Like a targeted call, for what an insertion has kept. */
const redemptions = group("redemption");
/** `run(queue, element)` gives what it saw, if that is an element. */
const looks = group("look");
/** `run(queue)` gives an iterator. */
const traversals = group("traversal");
const batch = { batch: true };

export const CALLS = [
  insertions(undefined, { offer: (q, e) => q.offer(e) }),
  insertions(undefined, { offerMany: (q, all) => q.offerMany(all) }, batch),
  insertions("Deque", { offerFirst: (q, e) => q.offerFirst(e) }),
  insertions("DirectDeque", {
    offerLastAndReturnToken: (q, e, kept) => void (kept.token = q.offerLastAndReturnToken(e)),
  }),
  insertions("BlockingQueue", {
    put: (q, e) => q.put(e),
    putAsync: (q, e) => q.putAsync(e),
    "timed offer": (q, e) => q.offer(e, MS),
    offerAsync: (q, e) => q.offerAsync(e, MS),
    "aborted putAsync": (q, e) => aborting((options) => q.putAsync(e, options), false),
  }),
  insertions(
    "BlockingQueue",
    {
      putAll: (q, all) => q.putAll(all),
      putAllAsync: (q, all) => q.putAllAsync(all),
      "timed offerMany": (q, all) => q.offerMany(all, MS),
    },
    batch,
  ),
  insertions("BlockingDeque", { putFirst: (q, e) => q.putFirst(e), putFirstAsync: (q, e) => q.putFirstAsync(e) }),
  insertions("TransferQueue", {
    transfer: (q, e) => q.transfer(e),
    transferAsync: (q, e) => q.transferAsync(e),
    "timed tryTransfer": (q, e) => q.tryTransfer(e, MS),
  }),

  removals(undefined, { poll: (q) => q.poll() }),
  removals(undefined, { pollMany: (q, max) => q.pollMany(max) }, batch),
  removals("Deque", { pollLast: (q) => q.pollLast() }),
  removals("BlockingQueue", {
    take: (q) => q.take(),
    takeAsync: (q) => q.takeAsync(),
    "timed poll": (q) => q.poll(MS),
    pollAsync: (q) => q.pollAsync(MS),
    "aborted takeAsync": (q) => aborting((options) => q.takeAsync(options), undefined),
  }),
  removals(
    "BlockingQueue",
    { takeMany: (q, max) => q.takeMany(max), takeManyAsync: (q, max) => q.takeManyAsync(max) },
    batch,
  ),
  removals("BlockingDeque", { takeLast: (q) => q.takeLast(), takeLastAsync: (q) => q.takeLastAsync() }),

  targeted(undefined, {
    "remove(e)": (q, { element }) => q.remove(element),
    removeIf: (q, { id }) => q.removeIf((element) => verify(element) === id),
    "iterator.remove": (_, { iterator }) => iterator.tryRemove(),
  }),
  targeted("Deque", { removeLastOccurrence: (q, { element }) => q.removeLastOccurrence(element) }),

  looks(undefined, { peek: (q) => q.peek(), size: (q) => void q.size(), contains: (q, e) => void q.contains(e) }),
  looks("Deque", { peekLast: (q) => q.peekLast() }),

  traversals(undefined, { iterator: (q) => q.iterator() }),
  traversals("Deque", { descendingIterator: (q) => q.descendingIterator() }),
  redemptions("DirectDeque", { removeToken: (q, { token }) => q.removeToken(token) }),
]
  .flat()
  .map((call, index) => ({ ...call, index }));
