// A thread of locks.test.ts. It counts under a lock with plain reads and writes, or holds the lock until it is told.
import { parentPort, workerData } from "node:worker_threads";
import type { SharedMemory } from "../src/attach/attachment.js";
import { Region } from "../src/memory/region.js";
import { pause } from "../src/threads/backoff.js";
import { membership } from "../src/threads/membership.js";
import { Held, lockHolder } from "./lock-holder.js";

const { buffer, registry, held, rounds, shared } = workerData;
const memory = { region: new Region(buffer), registry: membership.join(registry) } as SharedMemory;
const nothing = () => {};
const locks = lockHolder(memory, true, nothing, nothing);

function awaitStart() {
  parentPort!.postMessage("ready");
  Atomics.wait(shared, 0, 0);
}

function count(at: number) {
  const before = shared[at];
  pause(200);
  shared[at] = before + 1;
}

if (rounds === undefined) locks.hold(held, Infinity, awaitStart);
else awaitStart();
for (let i = 0; i < rounds; i++) {
  locks.hold(held, Infinity, () => {
    if (held !== Held.Take) count(1);
    if (held !== Held.Put) count(2);
  });
}
