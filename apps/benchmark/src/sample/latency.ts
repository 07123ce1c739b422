import { MessageChannel } from "node:worker_threads";
import { factory, load, type SharedName } from "./classes.js";
import { type Actor, hire } from "./crew.js";
import { failDelivery } from "./delivery.js";
import { CAPACITY, type Effort, type Figures, type LatencyJob } from "./job.js";
import { now, warmUp } from "./passes.js";
import { sleep } from "./sleep.js";
import { singleCalls } from "./transports/queue.js";
import type { End } from "./transports/transport.js";

async function attach(name: SharedName, end: End): Promise<ReturnType<typeof singleCalls>[]> {
  const Class = await load(name);
  return end.handles!.map((handle) => singleCalls(name, Class.attach(handle)));
}

export async function echo({ via }: LatencyJob, end: End): Promise<Actor<void>> {
  if (via === "port") {
    end.port!.on("message", (id) => end.port!.postMessage(id));
    return async () => {};
  }
  const [requests, replies] = await attach(via, end);
  return async (from, to) => {
    for (let id = from; id < to; id++) replies.put(requests.take());
  };
}

/** Reports the milliseconds of each round trip. */
export async function caller({ via, pauseMs }: LatencyJob, end: End): Promise<Actor<Float64Array>> {
  let trips: Float64Array;
  let sentAt = 0;
  const depart = (id: number): number => {
    if (pauseMs > 0) sleep(pauseMs);
    sentAt = performance.now();
    return id;
  };
  const arrive = (id: number, reply: unknown): void => {
    trips[id] = performance.now() - sentAt;
    if (reply !== id) failDelivery(`request ${id} got the reply ${reply}`);
  };

  let travel: (count: number) => void | Promise<void>;
  if (via === "port") {
    const port = end.port!;
    travel = (count) =>
      new Promise((resolve) => {
        let id = 0;
        port.on("message", function listener(reply) {
          arrive(id++, reply);
          if (id < count) return port.postMessage(depart(id));
          port.off("message", listener);
          resolve();
        });
        port.postMessage(depart(id));
      });
  } else {
    const [requests, replies] = await attach(via, end);
    travel = (count) => {
      for (let id = 0; id < count; id++) {
        requests.put(depart(id));
        arrive(id, replies.take());
      }
    };
  }
  return async (from, to) => {
    trips = new Float64Array(to - from);
    await travel(trips.length);
    return trips;
  };
}

async function open(via: LatencyJob["via"]): Promise<End[]> {
  if (via === "port") {
    const { port1, port2 } = new MessageChannel();
    return [{ port: port1 }, { port: port2 }];
  }
  const create = await factory(via);
  const end = { handles: [create(CAPACITY).share(), create(CAPACITY).share()] };
  return [end, end];
}

/** The median and the 99th percentile of a round trip, in microseconds. */
export async function measureLatency(job: LatencyJob, effort: Effort): Promise<Figures> {
  const [near, far] = await open(job.via);
  const [call, answer] = await Promise.all([
    hire<Float64Array>({ role: "caller", job, end: near }),
    hire<void>({ role: "echo", job, end: far }),
  ]);
  let trips: Float64Array = new Float64Array();
  const pass = async (count: number): Promise<number> => {
    const startedAt = now();
    [, trips] = await Promise.all([answer(0, count), call(0, count)]);
    return now() - startedAt;
  };
  const perTrip = await warmUp(pass, effort, 16, 1e6);
  await pass(Math.ceil(Math.min(1e6, Math.max(200, effort.measureMs / perTrip))));
  trips.sort();
  const quantile = (q: number): number => trips[Math.floor(trips.length * q)] * 1000;
  return { median: quantile(0.5), p99: quantile(0.99) };
}
