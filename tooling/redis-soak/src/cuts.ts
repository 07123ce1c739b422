// Cuts the connections of one side of a busy plain queue. Only one, since a repeat on one side would hide a loss on the other.
import { RedisBlockingQueue } from "@threadq/redis";
import { CLIENTS, startProxy, type ClientName, type Server } from "@threadq/redis-lab";
import type { Random } from "./random.js";

const CALLS = 20;

export interface CutPlan {
  library: ClientName;
  side: "producer" | "consumer";
  cuts: number;
}

/** Returns how many elements passed. Throws if one was lost, repeated or out of order. */
export async function soakCuts(server: Server, { library, side, cuts }: CutPlan, random: Random): Promise<number> {
  const proxy = await startProxy(server.port);
  const open = (role: CutPlan["side"]): Promise<RedisBlockingQueue<string>> =>
    RedisBlockingQueue.open(CLIENTS[library].single(role === side ? proxy.port : server.port), "cuts", {
      capacity: 64,
    });
  const [producer, consumer] = [await open("producer"), await open("consumer")];
  let [sent, received, isCutting] = [0, 0, true];

  async function cut(): Promise<void> {
    // A producer's reply that accepts something, or a consumer's that carries an element.
    const hadEffect = side === "producer" ? /^\*4\r\n.*\*1\r\n:[1-9]/s : /element \d/;
    for (let i = 0; i < cuts; i++) {
      let skip = random(4);
      await proxy.dropReply((text) => hadEffect.test(text) && skip-- === 0);
      if (random(4) === 0) await proxy.dropRequest((text) => /evalsha/i.test(text));
      if (random(4) === 0) proxy.cut();
    }
    isCutting = false;
  }

  async function produce(): Promise<void> {
    const next = (): string => `element ${sent++}`;
    while (isCutting)
      await (random(3) ? producer.putAsync(next()) : producer.offerManyAsync([next(), next()], Infinity));
  }

  async function consume(): Promise<void> {
    for (let batch; (batch = await consumer.pollManyAsync(1 + random(3), Infinity)).length > 0;) {
      for (const element of batch) {
        if (element !== `element ${received++}`) throw new Error(`Element ${received - 1} was due, not ${element}.`);
      }
    }
  }

  try {
    const many = (call: () => Promise<void>): Promise<unknown> => Promise.all(Array.from({ length: CALLS }, call));
    await Promise.all([cut(), many(produce).then(() => producer.closeAsync()), many(consume)]);
    if (received !== sent) throw new Error(`Of ${sent} elements, ${received} arrived.`);
    return sent;
  } finally {
    isCutting = false;
    await Promise.all([producer.destroy(), consumer.disconnect()]);
    await proxy.stop();
  }
}
