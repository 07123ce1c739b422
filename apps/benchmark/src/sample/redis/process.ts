// A producer or a consumer. It obeys one order at a time and stays for the next pass, so its code stays warm.
import { cargoes } from "../cargo.js";
import { now } from "../passes.js";
import { CONTENDERS, inParallel, type Load, type Producer } from "./contenders.js";

export type Order = { to: "open" | "consume"; load: Load } | { to: "produce"; ms: number } | { to: "report" | "close" };

/** The elements that it has produced or consumed in this pass. */
export interface Tally {
  count: number;
  sum: number;
  /** When it began to produce or last consumed, in milliseconds on a clock that all processes share. */
  at: number;
}

const { make, read } = cargoes.objects;

let tally: Tally;
let load: Load;
let producer: Producer;
let close: () => Promise<unknown>;

function receive(element: unknown): void {
  tally.count++;
  tally.sum += read(element);
  tally.at = now();
}

async function produce(ms: number): Promise<void> {
  tally.at = now();
  await inParallel(load.calls, async () => {
    do {
      const elements: unknown[] = [];
      while (elements.length < load.batch) {
        tally.sum += tally.count;
        elements.push(make(tally.count++));
      }
      await producer.put(elements);
    } while (now() < tally.at + ms);
  });
  await producer.finish?.();
}

async function obey(order: Order): Promise<void> {
  if (order.to === "produce") return produce(order.ms);
  if (order.to === "close") await close();
  if (!("load" in order)) return;
  tally = { count: 0, sum: 0, at: 0 };
  load = order.load;
  if (order.to === "consume") close = await CONTENDERS[load.subject].consumer(load, receive);
  else {
    producer = await CONTENDERS[load.subject].producer(load);
    close = () => producer.close();
  }
}

process.on("message", (order: Order) => void obey(order).then(() => process.send!(tally)));
process.on("disconnect", () => process.exit());
