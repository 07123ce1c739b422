// What an element costs its sender and its receiver. A contender takes short turns with postMessage in one thread, and
// each pair of turns gives a ratio, in which the machine's drift cancels.
import { isDeepStrictEqual } from "node:util";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { median } from "simple-statistics";
import { type Cargo, cargoes, FRAME_BYTES } from "./cargo.js";
import { type AnyQueue, factory, Unavailable } from "./classes.js";
import { codecs } from "./codecs.js";
import { failDelivery } from "./delivery.js";
import { BATCH, CAPACITY, type CostJob, type Effort, type Figures } from "./job.js";
import { now, warmUp } from "./passes.js";
import { makeBatch, type Send } from "./transports/transport.js";

/** Both ends of a way to carry elements. `receive` takes `count` of them, and returns the last. */
interface Carrier {
  send: Send;
  receive(count: number): unknown;
}

/** Nanoseconds an element, in one turn. */
interface Cost {
  send: number;
  receive: number;
}

/** A turn of frames moves 1 MiB. */
const FRAMES = 16;
/** Ids of seven digits keep the strings that are made from them equally long. */
const FIRST_ID = 1_000_000;
const IDS = 8_000_000;

function portCarrier({ calls }: CostJob, cargo: Cargo): Carrier {
  const { port1, port2 } = new MessageChannel();
  const step = calls === "batch" ? BATCH : 1;
  return {
    send(from, to) {
      for (let id = from; id < to; id += step) {
        port1.postMessage(step === 1 ? cargo.make(id) : makeBatch(cargo, id, id + step));
      }
    },
    receive(count) {
      let last;
      for (let i = 0; i < count; i += step) last = receiveMessageOnPort(port2)?.message;
      return step === 1 ? last : last.at(-1);
    },
  };
}

function frameReceiver(queue: AnyQueue & { takeInto?(target: Uint8Array): number }): Carrier["receive"] {
  if (!queue.takeInto) throw new Unavailable("this build has no takeInto");
  const target = new Uint8Array(FRAME_BYTES);
  return (count) => {
    for (let i = 0; i < count; i++) queue.takeInto!(target);
    return target;
  };
}

async function queueCarrier({ calls, codec }: CostJob, cargo: Cargo): Promise<Carrier> {
  const queue = (await factory("ArrayBlockingQueue", codec && { codec: await codecs[codec]() }))(CAPACITY);
  const send: Send = (from, to) => {
    for (let id = from; id < to; id++) queue.put(cargo.make(id));
  };
  switch (calls) {
    case "into":
      return { send, receive: frameReceiver(queue) };
    case "single":
      return {
        send,
        receive(count) {
          let last;
          for (let i = 0; i < count; i++) last = queue.take();
          return last;
        },
      };
    case "batch":
      return {
        send(from, to) {
          for (let id = from; id < to; id += BATCH) queue.putAll(makeBatch(cargo, id, id + BATCH));
        },
        receive(count) {
          let last: unknown[] = [];
          for (let i = 0; i < count; i += BATCH) last = queue.takeMany(BATCH);
          return last.at(-1);
        },
      };
    case "async":
      return {
        async send(from, to) {
          for (let id = from; id < to; id++) await queue.putAsync(cargo.make(id));
        },
        async receive(count) {
          let last;
          for (let i = 0; i < count; i++) last = await queue.takeAsync();
          return last;
        },
      };
  }
}

/** Returns a function that plays one turn: it sends `count` elements, receives them, and checks the last. */
function turnsOf(carrier: Carrier, cargo: Cargo, count: number): () => Promise<Cost> {
  let sent = 0;
  return async () => {
    const from = FIRST_ID + (sent % IDS);
    sent += count;
    const startedAt = now();
    await carrier.send(from, from + count);
    const sentAt = now();
    const last = await carrier.receive(count);
    const endedAt = now();
    // The clone drops the class that avsc gives its records.
    if (!isDeepStrictEqual(structuredClone(last), cargo.make(from + count - 1))) {
      failDelivery("the last element to arrive is not the last that was sent");
    }
    return { send: ((sentAt - startedAt) * 1e6) / count, receive: ((endedAt - sentAt) * 1e6) / count };
  };
}

export async function measureCost(job: CostJob, effort: Effort): Promise<Figures> {
  const cargo = cargoes[job.cargo];
  const count = job.calls === "into" ? FRAMES : CAPACITY;
  const carrier = job.via === "port" ? portCarrier(job, cargo) : await queueCarrier(job, cargo);
  const ownTurn = turnsOf(carrier, cargo, count);
  const portTurn = turnsOf(portCarrier(job, cargo), cargo, count);

  // postMessage is native, and would take most of the warm-up if it had every second turn.
  const pass = async (turns: number): Promise<number> => {
    await portTurn();
    const startedAt = now();
    for (let i = 0; i < turns; i++) await ownTurn();
    return now() - startedAt;
  };
  await warmUp(pass, effort, 1, 100);

  const turns: { own: Cost; port: Cost }[] = [];
  const end = now() + effort.measureMs;
  do turns.push({ port: await portTurn(), own: await ownTurn() });
  while (now() < end);

  const time = (side: keyof Cost): number => median(turns.map(({ own }) => own[side]));
  const lead = (side: keyof Cost): number => median(turns.map(({ own, port }) => port[side] / own[side]));
  return { sender: lead("send"), receiver: lead("receive"), send: time("send"), receive: time("receive") };
}
