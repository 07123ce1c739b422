import { setTimeout } from "node:timers/promises";
import { cargoes } from "./cargo.js";
import { type Actor, hire } from "./crew.js";
import { checkDelivery, type Receipt, Tally } from "./delivery.js";
import type { Effort, Figures, FlowJob } from "./job.js";
import { now, timePerUnit } from "./passes.js";
import { transportFor } from "./transports/index.js";
import type { End } from "./transports/transport.js";

export interface Arrival extends Receipt {
  endedAt: number;
}

/** Reports the time at which it began to send. */
export async function producer(job: FlowJob, end: End): Promise<Actor<number>> {
  const send = (await transportFor(job.route)).sender(end, cargoes[job.cargo]);
  return async (from, to) => {
    const startedAt = now();
    await send(from, to);
    return startedAt;
  };
}

export async function consumer(job: FlowJob, end: End): Promise<Actor<Arrival>> {
  const receive = (await transportFor(job.route)).receiver(end);
  return async (from, to) => {
    const tally = new Tally(cargoes[job.cargo]);
    await receive(tally, to - from);
    return { endedAt: now(), ...tally.receipt() };
  };
}

/** A pass of `share` elements for each pair of threads. `meanwhile` runs while consumers wait and nobody sends. */
type FlowPass = (share: number, meanwhile?: () => Promise<void>) => Promise<number>;

async function assemble(job: FlowJob): Promise<FlowPass> {
  const transport = await transportFor(job.route);
  const ends = transport.open(job.pairs);
  const [producers, consumers] = await Promise.all([
    Promise.all(ends.map(([end]) => hire<number>({ role: "producer", job, end }))),
    Promise.all(
      ends.map(([, end]) => (job.consumerOnMain ? consumer(job, end) : hire<Arrival>({ role: "consumer", job, end }))),
    ),
  ]);
  return async (share, meanwhile) => {
    const start = <R>(actors: Actor<R>[]): Promise<R[]> =>
      Promise.all(actors.map((act, i) => act(i * share, (i + 1) * share)));
    const arriving = start(consumers);
    await meanwhile?.();
    const [starts, arrivals] = await Promise.all([start(producers), arriving]);
    checkDelivery(arrivals, share * job.pairs, transport.ordered && job.pairs === 1);
    return Math.max(...arrivals.map(({ endedAt }) => endedAt)) - Math.min(...starts);
  };
}

/** Million elements a second, from the first send to the last arrival. */
export async function measureFlow(job: FlowJob, effort: Effort): Promise<Figures> {
  const most = Math.floor(cargoes[job.cargo].limit / job.pairs);
  return { rate: job.pairs / (await timePerUnit(await assemble(job), effort, 256, most)) / 1000 };
}

/** The whole process's CPU time while a consumer waits, in percent of one core. */
export async function measureIdle(job: FlowJob, effort: Effort): Promise<Figures> {
  const pass = await assemble(job);
  let cpu = NaN;
  await pass(1, async () => {
    await setTimeout(effort.warmUpMs);
    const [startedAt, before] = [now(), process.cpuUsage()];
    await setTimeout(effort.measureMs);
    const { user, system } = process.cpuUsage(before);
    cpu = (user + system) / 10 / (now() - startedAt);
  });
  return { cpu };
}
