// A worker that attaches to a queue, puts some elements, waits for its gate and then ends as it is told.
import { workerData } from "node:worker_threads";
import type { QueueHandle } from "@threadq/shared-memory-core";
import { load, type PortableSubject } from "../subject.js";

export interface Plan {
  portable: PortableSubject;
  handle: QueueHandle<number>;
  ending: keyof typeof ENDINGS;
  puts: number[];
  gate: Int32Array;
}

const error = (): Error => Object.assign(new RangeError("too wide"), { code: "E_WIDE" });

function raise(): never {
  throw error();
}

const ENDINGS = {
  returns(): void {},
  exitsWith0: (): never => process.exit(0),
  exitsWith7: (): never => process.exit(7),
  setsExitCode7: (): unknown => (process.exitCode = 7),
  throws: raise,
  throwsLater: (): unknown => setTimeout(raise),
  rejects: (): void => void Promise.reject(error()),
  handlesItsError(): void {
    process.once("uncaughtException", () => {});
    setTimeout(raise);
  },
  putsAsItExits: (): unknown => process.on("exit", () => (Atomics.wait(gate, 0, 1, 20), queue.put(9))),
  hogsMemory(): never {
    for (const hoard: unknown[] = []; ;) hoard.push(Array(10_000).fill(0.5));
  },
};

const { portable, handle, ending, puts, gate } = workerData as Plan;
const queue = (await load(portable)).type.attach(handle);
queue.putAll(puts);
Atomics.wait(gate, 0, 0);
ENDINGS[ending]();
