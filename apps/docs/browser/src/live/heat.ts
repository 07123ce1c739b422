import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import type { Picture } from "./picture.js";
import { WAYS, type Setup, type Way } from "./protocol.js";
import { WORKLOADS } from "./workloads.js";

/** Odd, so that there is a median. One more comes first, to warm up. */
const ROUNDS = 3;
const MAX_BYTES = 16 * 1024 * 1024;

/** Races one workload on two new workers. Gives the median elements per second of each way. */
export async function runHeat(workload: number, picture: Picture): Promise<Record<Way, number>> {
  const { count, capacity } = WORKLOADS[workload];
  const handle = new ArrayBlockingQueue<unknown>({ capacity, maxBytes: MAX_BYTES }).share();
  const { port1, port2 } = new MessageChannel();
  const workers = [new Worker("racer.js"), new Worker("racer.js")];
  const [sender, receiver] = workers;
  const failure = new Promise<never>((_, reject) => {
    for (const each of workers) each.onerror = ({ message }) => reject(new Error(message ?? "A worker did not start."));
  });
  const reportOf = (worker: Worker): Promise<unknown> =>
    Promise.race([failure, new Promise((resolve) => (worker.onmessage = resolve))]);

  /** The clock runs from the sender's start to the receiver's last check. */
  async function run(way: Way): Promise<number> {
    receiver.postMessage(way);
    await reportOf(receiver);
    const started = performance.now();
    sender.postMessage(way);
    await reportOf(receiver);
    return (count / (performance.now() - started)) * 1000;
  }

  try {
    sender.postMessage({ role: "sender", workload, handle, port: port1 } satisfies Setup, [port1]);
    receiver.postMessage({ role: "receiver", workload, handle, port: port2 } satisfies Setup, [port2]);
    await Promise.all(workers.map(reportOf));
    const rates: Record<Way, number[]> = { queue: [], postMessage: [] };
    for (let round = 0; round <= ROUNDS; round++) {
      for (const way of round % 2 ? WAYS.toReversed() : WAYS) rates[way].push(await picture.whileIdle(() => run(way)));
    }
    const median = (way: Way): number => rates[way].slice(1).sort((a, b) => a - b)[ROUNDS >> 1];
    return { queue: median("queue"), postMessage: median("postMessage") };
  } finally {
    for (const worker of workers) worker.terminate();
  }
}
