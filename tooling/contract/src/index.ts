import { describe } from "vitest";
import type { AnyQueue } from "./any-queue.js";
import { aborting } from "./blocking/abort.js";
import { asyncContext } from "./blocking/async-context.js";
import { asyncCalls } from "./blocking/async.js";
import { batches } from "./blocking/batches.js";
import { busyCallers } from "./blocking/callbacks.js";
import { blockingEnds } from "./blocking/deque.js";
import { eventLoop, fakeTimers } from "./blocking/event-loop.js";
import { evicting } from "./blocking/evicting.js";
import { exhaustion } from "./blocking/exhaustion.js";
import { failing } from "./blocking/failure.js";
import { idleQueues } from "./blocking/idle-queues.js";
import { closing, interrupting } from "./blocking/shutdown.js";
import { timeouts } from "./blocking/timeouts.js";
import { transfers } from "./blocking/transfer.js";
import { vmTimeouts } from "./blocking/vm-timeouts.js";
import { describeChannel } from "./channel/suite.js";
import { dequeEnds, dequeIdentity } from "./deque/ends.js";
import { overrides } from "./deque/overrides.js";
import { tokens } from "./deque/tokens.js";
import { closeAfter } from "./process/close-after.js";
import { processes } from "./process/suite.js";
import { queueBasics } from "./queue/basics.js";
import { bounds } from "./queue/bounds.js";
import { bulkCost } from "./queue/bulk-cost.js";
import { construction } from "./queue/construction.js";
import { iteration } from "./queue/iteration.js";
import { model } from "./queue/model.js";
import { oneThread } from "./queue/one-thread.js";
import { proxies } from "./queue/proxies.js";
import { subclasses } from "./queue/subclasses.js";
import { values } from "./queue/values.js";
import { shapes } from "./shared/shapes.js";
import { inPlace } from "./blocking/in-place.js";
import { takingInto } from "./blocking/into.js";
import { codecs } from "./shared/codecs.js";
import { copies } from "./shared/copies.js";
import { weakIterators } from "./shared/iterators.js";
import { memory } from "./shared/memory.js";
import { reentrancy } from "./shared/reentrancy.js";
import { sharing } from "./shared/sharing.js";
import { naming, stats } from "./shared/stats.js";
import { layouts, prepare, type MakeQueue, type PreparedSubject, type Subject } from "./subject.js";
import { onThreads } from "./threads/suite.js";

export type { ChannelSubject } from "./channel/subject.js";
export { describeChannel } from "./channel/suite.js";
export { expectError, expectPending, expectRejection, failingOn, thrownBy } from "./expectations.js";
export { describeReliableChannel, type ReliableSubject } from "./reliable-channel.js";
export { ascending, bytesOf, range, SEED, type Subject } from "./subject.js";
export { threadTests } from "./threads/suite.js";

function queueSuite(subject: PreparedSubject): void {
  describe.each(layouts(subject))("%s", (_, make) => {
    queueBasics(subject, make);
    iteration(subject, make);
  });
  bounds(subject);
  values(subject);
  bulkCost(subject);
  model(subject);
}

function dequeSuite(subject: PreparedSubject): void {
  dequeIdentity(subject);
  overrides(subject);
  describe.each(layouts(subject))("%s", (_, make) => dequeEnds(make));
  describe("reversed()", () => {
    const [, make] = layouts(subject).at(-1)!;
    const makeView: MakeQueue = (items = []) => make(items.toReversed()).reversed();
    queueBasics(subject, makeView);
    iteration(subject, makeView);
    dequeEnds(makeView);
    model(subject, (deque) => deque.reversed());
  });
}

function sharedSuite(subject: PreparedSubject): void {
  const storing = subject.stores ? [weakIterators, reentrancy] : [];
  for (const register of [sharing, copies, codecs, shapes, memory, naming, stats, ...storing]) register(subject);
}

function blockingSuite(subject: PreparedSubject): void {
  const suites = [
    timeouts,
    asyncCalls,
    aborting,
    busyCallers,
    takingInto,
    inPlace,
    closing,
    failing,
    interrupting,
    batches,
    exhaustion,
  ];
  for (const register of suites) register(subject);
}

function channelSuite({ title, capacity, createAny, attachAny }: PreparedSubject): void {
  describeChannel({
    title,
    capacity,
    open: async (options) => createAny(options),
    reopen: async <E>(queue: AnyQueue<E>) => attachAny(structuredClone(queue.share())),
  });
}

function hostSuite(subject: PreparedSubject): void {
  for (const register of [eventLoop, fakeTimers, asyncContext, idleQueues, vmTimeouts]) register(subject);
}

/** Registers with vitest the suite of every interface that a class implements. */
export function describeContract(description: Subject): void {
  const subject = prepare(description);
  const suite = (title: string, applies: boolean, register: (subject: PreparedSubject) => void): void => {
    if (applies) describe(title, () => register(subject));
  };

  describe(subject.title, () => {
    suite("construction", true, construction);
    suite("Queue", subject.stores, queueSuite);
    suite("proxies", true, proxies);
    suite("subclasses", true, subclasses);
    suite("Deque", subject.is("Deque"), dequeSuite);
    suite("DirectDeque", subject.is("DirectDeque"), tokens);
    suite("one thread", !subject.shared, oneThread);
    suite("shared", subject.shared, sharedSuite);
    suite("BlockingQueue", subject.is("BlockingQueue"), blockingSuite);
    suite("Channel", subject.is("BlockingQueue"), channelSuite);
    suite("offerEvicting", subject.evicts, evicting);
    suite("closeAfter", subject.is("BlockingQueue"), closeAfter);
    suite("beside other code", subject.is("BlockingQueue"), hostSuite);
    suite("BlockingDeque", subject.is("BlockingDeque"), blockingEnds);
    suite("TransferQueue", subject.is("TransferQueue"), transfers);
    suite("on threads", subject.shared, onThreads);
    suite("in a process of its own", subject.shared, processes);
  });
}
