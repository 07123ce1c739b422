import { fork, type ChildProcess } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import type { Server } from "@threadq/redis-lab";
import type { ContenderName, Load } from "./contenders.js";
import type { Order, Tally } from "./process.js";

const LIMIT_MS = 60_000;

export interface Sample {
  /** Elements a second, from the first insertion to the last removal. */
  rate: number;
  /** For each element: the commands that clients sent, all that the server ran, those in scripts too, and its processor time. */
  requests: number;
  commands: number;
  serverMicros: number;
}

export const startProcess = (): ChildProcess => fork(new URL("redis-process.js", import.meta.url));

function tell(child: ChildProcess, order: Order): Promise<Tally> {
  return new Promise((resolve, reject) => {
    const ended = (): void => reject(new Error(`A process ended while it was to ${order.to}.`));
    child.once("exit", ended).once("message", (tally) => {
      child.off("exit", ended);
      resolve(tally as Tally);
    });
    child.send(order);
  });
}

async function usage({ admin }: Server): Promise<Omit<Sample, "rate">> {
  const info = await admin.info("everything");
  const field = (name: string): number => Number(new RegExp(`^${name}:(?:calls=)?([\\d.]+)`, "m").exec(info)?.[1] ?? 0);
  const [scripts, commands] = [field("cmdstat_evalsha") + field("cmdstat_eval"), field("total_commands_processed")];
  return {
    // A contender uses either scripts or plain commands, but BullMQ waits with a plain one.
    requests: scripts > 0 ? scripts + field("cmdstat_bzpopmin") : commands,
    commands,
    serverMicros: 1e6 * (field("used_cpu_sys") + field("used_cpu_user")),
  };
}

let samples = 0;

/** Produces for `ms` and consumes it all. Throws unless every element arrives once. */
export async function measure(
  server: Server,
  [producer, ...others]: ChildProcess[],
  contender: ContenderName,
  shape: Omit<Load, "url" | "name">,
  ms: number,
): Promise<Sample> {
  const load = { ...shape, url: server.url, name: `sample-${samples++}` };
  const consumers = others.slice(0, load.consumers);
  const tellConsumers = (order: Order): Promise<Tally[]> => Promise.all(consumers.map((each) => tell(each, order)));
  const total = (tallies: Tally[], key: "count" | "sum"): number => tallies.reduce((sum, each) => sum + each[key], 0);
  await tell(producer, { to: "open", contender, load });
  await tellConsumers({ to: "consume", contender, load });

  await server.admin.config("RESETSTAT");
  const before = await usage(server);
  const sent = await tell(producer, { to: "produce", ms });
  const deadline = performance.now() + LIMIT_MS;
  while (total(await tellConsumers({ to: "report" }), "count") < sent.count) {
    if (performance.now() > deadline) throw new Error(`${contender} did not deliver all its elements.`);
    await setTimeout(20);
  }
  const after = await usage(server);

  const [received] = await Promise.all([tellConsumers({ to: "close" }), tell(producer, { to: "close" })]);
  await server.admin.flushall();
  if (total(received, "count") !== sent.count || total(received, "sum") !== sent.sum) {
    throw new Error(`${contender} delivered other elements than it was given.`);
  }
  const each = (key: keyof typeof after): number => (after[key] - before[key]) / sent.count;
  const elapsedMs = Math.max(...received.map(({ at }) => at)) - sent.at;
  return {
    rate: (1000 * sent.count) / elapsedMs,
    requests: each("requests"),
    commands: each("commands"),
    serverMicros: each("serverMicros"),
  };
}
