// Starts a server, a producer and the consumers, each a process, and leaves none behind.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { findServer, type Server, startServer } from "@threadq/redis-lab";
import { Unavailable } from "../classes.js";
import { failDelivery } from "../delivery.js";
import type { Effort, Figures, RedisJob } from "../job.js";
import type { Load } from "./contenders.js";
import type { Order, Tally } from "./process.js";

/** Far more than a pass needs. A contender that runs away fails, and leaves the machine its memory. */
const SERVER_MEMORY = "maxmemory 1gb";
const PROCESS_MEMORY = "--max-old-space-size=512";

/** A network's passes are few and slow, so they last this many times as long as those between threads. */
const LONGER = 2;

function tell(child: ChildProcess, order: Order): Promise<Tally> {
  return new Promise((resolve, reject) => {
    const ended = (): void => reject(new Error(`A process ended while it was to ${order.to}.`));
    child.once("exit", ended).once("message", (tally) => {
      child.off("exit", ended);
      resolve(tally as Tally);
    });
    child.send(order, (error) => error && ended());
  });
}

/** The commands that clients have sent, all that the server has run, and its processor time in microseconds. */
async function usage({ admin }: Server): Promise<Figures> {
  const info = await admin.info("everything");
  const field = (name: string): number => Number(new RegExp(`^${name}:(?:calls=)?([\\d.]+)`, "m").exec(info)?.[1] ?? 0);
  const [scripts, commands] = [field("cmdstat_evalsha") + field("cmdstat_eval"), field("total_commands_processed")];
  return {
    // A contender uses either scripts or plain commands, but BullMQ waits with a plain one.
    requests: scripts > 0 ? scripts + field("cmdstat_bzpopmin") : commands,
    commands,
    server: 1e6 * (field("used_cpu_sys") + field("used_cpu_user")),
  };
}

/** Produces for `ms` and consumes it all. Gives the elements a second, and the server's usage for each. */
async function pass(
  server: Server,
  [producer, ...consumers]: ChildProcess[],
  load: Load,
  ms: number,
): Promise<Figures> {
  const tellConsumers = (order: Order): Promise<Tally[]> => Promise.all(consumers.map((each) => tell(each, order)));
  const total = (tallies: Tally[], key: "count" | "sum"): number => tallies.reduce((sum, each) => sum + each[key], 0);
  await tell(producer, { to: "open", load });
  await tellConsumers({ to: "consume", load });

  await server.admin.config("RESETSTAT");
  const before = await usage(server);
  const sent = await tell(producer, { to: "produce", ms });
  while (total(await tellConsumers({ to: "report" }), "count") < sent.count) await setTimeout(20);
  const after = await usage(server);

  const [received] = await Promise.all([tellConsumers({ to: "close" }), tell(producer, { to: "close" })]);
  await server.admin.flushall();
  if (total(received, "count") !== sent.count || total(received, "sum") !== sent.sum) {
    failDelivery("an element was lost, repeated or changed");
  }
  const elapsedMs = Math.max(...received.map(({ at }) => at)) - sent.at;
  const costs = Object.keys(after).map((key) => [key, (after[key] - before[key]) / sent.count]);
  return { rate: (1000 * sent.count) / elapsedMs, ...Object.fromEntries(costs) };
}

export async function measureRedis(job: RedisJob, { warmUpMs, measureMs }: Effort): Promise<Figures> {
  if (!findServer()) throw new Unavailable("needs redis-server or valkey-server on PATH");
  // The launcher sends the first when the sample overruns.
  const signalled = Promise.race(["SIGTERM", "SIGINT"].map((signal) => once(process, signal)));
  const server = await startServer([SERVER_MEMORY]);
  const processes = Array.from({ length: 1 + job.consumers }, () =>
    fork(new URL("redis-process.js", import.meta.url), { execArgv: [PROCESS_MEMORY] }),
  );
  const run = (name: string, ms: number): Promise<Figures> =>
    pass(server, processes, { ...job, url: server.url, name }, LONGER * ms);
  try {
    return await Promise.race([
      run("warm-up", warmUpMs).then(() => run("measured", measureMs)),
      signalled.then(([signal]) => Promise.reject(new Error(`It was stopped by ${signal}.`))),
    ]);
  } finally {
    await Promise.all(processes.filter((each) => each.kill("SIGKILL")).map((each) => once(each, "exit")));
    await server.stop();
  }
}
