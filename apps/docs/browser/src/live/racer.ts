/* A worker at one end of the race. An error that it throws ends the race. */
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import type { Report, Setup, Way } from "./protocol.js";
import { Audit, END, WORKLOADS, type Workload } from "./workloads.js";

type Runs = Record<Way, () => void>;

function report(what: Report): void {
  self.postMessage(what);
}

function sender(
  { count, batch, make, transfer }: Workload,
  queue: ArrayBlockingQueue<unknown>,
  port: MessagePort,
): Runs {
  const batchAt = (first: number): unknown[] => Array.from({ length: batch }, (_, i) => make(first + i));
  return {
    queue() {
      if (batch > 1) for (let place = 0; place < count; place += batch) queue.putAll(batchAt(place));
      else for (let place = 0; place < count; place++) queue.put(make(place));
      queue.put(END);
    },
    postMessage() {
      for (let place = 0; place < count; place += batch) {
        const message = batch > 1 ? batchAt(place) : make(place);
        if (transfer) port.postMessage(message, transfer(message));
        else port.postMessage(message);
      }
      port.postMessage(batch > 1 ? [END] : END);
    },
  };
}

function receiver(workload: Workload, queue: ArrayBlockingQueue<unknown>, port: MessagePort): Runs {
  const { batch } = workload;
  /** Starts a run. The function takes an element or a batch, and returns whether more are to come. */
  function begin(): (delivery: unknown) => boolean {
    const audit = new Audit(workload);
    report("ready");
    return (delivery) => {
      const more = batch > 1 ? (delivery as unknown[]).every((each) => audit.accept(each)) : audit.accept(delivery);
      if (!more) report("checked");
      return more;
    };
  }
  return {
    queue() {
      const accept = begin();
      while (accept(batch > 1 ? queue.takeMany(batch) : queue.take()));
    },
    postMessage() {
      const accept = begin();
      port.onmessage = ({ data }) => accept(data);
    },
  };
}

self.onmessage = ({ data: { role, workload, handle, port } }: MessageEvent<Setup>): void => {
  const runs = { sender, receiver }[role](WORKLOADS[workload], ArrayBlockingQueue.attach(handle), port);
  self.onmessage = ({ data: way }: MessageEvent<Way>): void => runs[way]();
  report("ready");
};
