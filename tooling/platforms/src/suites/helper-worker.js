import { parentPort } from "node:worker_threads";
import { load } from "@threadq/contract/subject";

/** Runs `action` in the middle of a call: with the queue's lock held, if it has one. */
function midCall({ type, handle }, action) {
  type.attach(handle, { equals: () => (action(), false) }).contains(0);
}

const ROLES = {
  holder({ gate, beat, ...queue }) {
    midCall(queue, () => {
      do beat();
      while (Atomics.wait(gate, 0, 0, 2) === "timed-out");
      // Long enough for the thread that opened the gate to run into the lock.
      Atomics.wait(gate, 0, 1, 2);
    });
  },
  quitter({ beat, ...queue }) {
    midCall(queue, () => (beat(), process.exit(1)));
  },
  taker({ type, handle, beat }) {
    void type.attach(handle).takeAsync();
    beat();
  },
};

parentPort.on("message", async ({ role, portable, handle, gate, pulse }) => {
  const { type } = await load(portable);
  ROLES[role]({ type, handle, gate, beat: () => Atomics.add(pulse, 0, 1) });
});
