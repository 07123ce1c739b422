import assert from "node:assert/strict";
import { ascending, range, type PreparedSubject } from "../subject.js";
import { sharedWords, type AddScenario, type Attach } from "./pool.js";
import { assertProducerOrder, FINISHED, type InsertStyle, type RemoveStyle } from "./traffic.js";

/** The styles that the producers and the consumers use, a thread for each. */
interface Crew {
  producers: InsertStyle[];
  consumers: RemoveStyle[];
  bothEnds?: boolean;
}

interface Load {
  /** The number of elements that each producer sends. */
  count: number;
  mixed: boolean;
  capacity?: number;
}

/** The entries of a table that are not false. */
function applicable<T>(table: Record<string, T | false>): [string, T][] {
  return Object.entries(table).filter((entry): entry is [string, T] => entry[1] !== false);
}

function crews(subject: PreparedSubject): [string, Crew][] {
  const plain: Crew = { producers: ["offer", "offerMany"], consumers: ["poll", "pollMany"] };
  const blocking = subject.is("BlockingQueue");
  return applicable<Crew>({
    "calls that never wait": subject.stores && plain,
    "blocking calls": blocking && { producers: ["put", "put"], consumers: ["take", "take"] },
    "batches and timeouts": blocking && {
      producers: ["putAll", "timedOfferMany", "timedOffer"],
      consumers: ["takeMany", "timedPollMany", "timedPoll"],
    },
    "async and blocking calls": blocking && {
      producers: ["putAsync", "putAllAsync", "put"],
      consumers: ["takeAsync", "takeManyAsync", "take"],
    },
    "both ends": subject.is("Deque") && {
      producers: ["offer", "offerFirst"],
      consumers: ["poll", "pollLast"],
      bothEnds: true,
    },
    "waiting at both ends": subject.is("BlockingDeque") && {
      producers: ["put", "putFirst", "putFirstAsync"],
      consumers: ["take", "takeLast", "takeLastAsync"],
      bothEnds: true,
    },
    transfers: subject.is("TransferQueue") && {
      producers: ["transfer", "tryTransfer", "transferAsync"],
      consumers: ["take", "timedPollMany", "takeAsync"],
    },
  });
}

/** Every element arrives once, intact and in its producer's order, while another thread iterates and removes. */
export function delivery(subject: PreparedSubject, scenario: AddScenario): void {
  const deliver = async (attach: Attach, crew: Crew, { count, mixed, ...options }: Load): Promise<void> => {
    const queue = mixed ? subject.createAny(options) : subject.create(options);
    const capacity = queue.remainingCapacity();
    const producers = crew.producers.length;
    const [flags, notes] = [sharedWords(1), sharedWords(count * producers).fill(-1)];
    const threads = await Promise.all(
      range(producers + crew.consumers.length + 1).map(() => attach(queue, mixed ? "any" : undefined)),
    );

    const ordered = subject.ordered && !crew.bothEnds;
    const retrier = crew.producers.indexOf("tryTransfer");
    const deque = subject.is("Deque");
    const audited = threads.pop()!.run("audit", { flags, producers, ordered, deque, capacity, retrier });
    const consumed = crew.consumers.map((style) => threads.pop()!.run("consume", { style, flags, notes }));
    const produced = crew.producers.map((style, producer) =>
      threads.pop()!.run("produce", { style, producer, producers, count, mixed, notes }),
    );
    const finished = Promise.all(produced).then(() => {
      Atomics.store(flags, FINISHED, 1);
      if (subject.is("BlockingQueue")) queue.close();
    });

    const [, removed, ...received] = await Promise.all([finished, audited, ...consumed]);
    const all = ascending([removed, ...received].flat());
    const wrong = all.findIndex((id, index) => id !== index);
    assert.equal(wrong, -1, `${all[wrong] > wrong ? `${wrong} was lost` : `${all[wrong]} arrived twice`}`);
    assert.deepEqual([all.length, queue.size()], [count * producers, 0]);
    if (!crew.bothEnds) for (const ids of received) assertProducerOrder(ids, producers);
  };

  // At the tightest, every element costs a switch between threads, so there are fewer.
  const loads = applicable<Load>({
    "at capacity 1": subject.bounded && { capacity: 1, count: 300, mixed: true },
    "hand to hand": !subject.stores && { count: 500, mixed: true },
    "as numbers": { count: subject.stores ? 4000 : 500, mixed: false },
    "as mixed values": subject.stores && { count: 2000, mixed: true },
  });

  for (const [calls, crew] of crews(subject)) {
    for (const [how, load] of loads) {
      scenario(`every element arrives once ${how}, with ${calls}`, (attach) => deliver(attach, crew, load));
    }
  }
}
