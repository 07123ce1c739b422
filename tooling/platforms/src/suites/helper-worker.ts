import { parentPort } from "node:worker_threads";
import type { QueueClass } from "@threadq/contract/any-queue";
import { load, type PortableSubject } from "@threadq/contract/subject";
import type { ReliableQueue } from "@threadq/reliable-queue";
import { select } from "@threadq/select";
import type { QueueHandle } from "@threadq/shared-memory-core";

export interface Request {
  role: keyof typeof ROLES;
  portable: PortableSubject;
  handle: QueueHandle<number>;
  gate: Int32Array;
  pulse: Int32Array;
}

interface Target {
  type: QueueClass;
  handle: QueueHandle<number>;
}

interface Context extends Target {
  gate: Int32Array;
  /** Shows that the thread runs, and has got to the point of its role. */
  beat(): void;
}

/** Runs `action` in the middle of a call: with the queue's lock held, if it has one. */
function midCall({ type, handle }: Target, action: () => void): void {
  type.attach(handle, { equals: () => (action(), false) }).contains(0);
}

const lending = ({ type, handle }: Target): ReliableQueue<number> => type.attach(handle) as never;

const ROLES = {
  holder({ gate, beat, ...queue }: Context): void {
    midCall(queue, () => {
      do beat();
      while (Atomics.wait(gate, 0, 0, 2) === "timed-out");
      // Long enough for the thread that opened the gate to run into the lock.
      Atomics.wait(gate, 0, 1, 2);
    });
  },
  quitter({ beat, ...queue }: Context): void {
    midCall(queue, () => (beat(), process.exit(1)));
  },
  /** Reports in `gate` the element that it got. */
  selector({ type, handle, gate, beat }: Context): void {
    const queues = { idle: type.attach(handle).clone(), fed: type.attach(handle) };
    beat();
    Atomics.store(gate, 0, select(queues).value);
  },
  thrower({ gate, beat }: Context): void {
    beat();
    Atomics.wait(gate, 0, 0);
    setTimeout(() => {
      throw new RangeError("too wide");
    });
  },
  leaver({ gate, beat }: Context): void {
    beat();
    Atomics.wait(gate, 0, 0);
    process.exit(0);
  },
  leaseholder({ beat, ...queue }: Context): void {
    lending(queue).takeLease();
    beat();
  },
  /** Fails every negative job. */
  jobber({ beat, ...queue }: Context): void {
    beat();
    lending(queue).work((value) => {
      if (value < 0) throw new RangeError("negative");
    });
  },
  taker({ type, handle, beat }: Context): void {
    void type.attach(handle).takeAsync();
    beat();
  },
};

parentPort!.on("message", async ({ role, portable, handle, gate, pulse }: Request) => {
  const { type } = await load(portable);
  ROLES[role]({ type, handle, gate, beat: () => Atomics.add(pulse, 0, 1) });
});
