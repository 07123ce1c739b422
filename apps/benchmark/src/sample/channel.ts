import { channel, initRuntime, move, spawn } from "multithreading";
import { type CargoName, cargoes } from "./cargo.js";
import { checkDelivery } from "./delivery.js";
import type { Arrival } from "./flow.js";
import { CAPACITY, type Effort, type Figures } from "./job.js";
import { timePerUnit } from "./passes.js";

const TASKS = new URL("./channel-task.js", import.meta.url).href;

/** The channel's buffer does not grow, and its default is too small for this capacity. */
const BUFFER_BYTES = 2 ** 26;

async function inPool<Report>(task: "send" | "receive", ...args: unknown[]): Promise<Report> {
  // The function travels as source text, so it can use nothing but its arguments.
  const result = await spawn(move(TASKS, task, ...args), async (url, name, ...rest) => {
    return (await import(url))[name](...rest);
  }).join();
  if (!result.ok) throw result.error;
  return result.value;
}

/** As `measureFlow`, for the channel of the `multithreading` package, which only that package's threads can use. */
export async function measureChannel(cargo: CargoName, effort: Effort): Promise<Figures> {
  initRuntime({ maxWorkers: 2 });
  const [sender, receiver] = channel(CAPACITY, { size: BUFFER_BYTES });
  const pass = async (count: number): Promise<number> => {
    const [arrival, startedAt] = await Promise.all([
      inPool<Arrival>("receive", receiver.clone(), cargo, count),
      inPool<number>("send", sender.clone(), cargo, count),
    ]);
    checkDelivery([arrival], count, true);
    return arrival.endedAt - startedAt;
  };
  await pass(1); // Starts the pool.
  return { rate: 1 / (await timePerUnit(pass, effort, 256, cargoes[cargo].limit)) / 1000 };
}
