// One round: traffic starts, the victims die, the survivors carry on and stop, and the books are balanced.
import { setTimeout as sleep } from "node:timers/promises";
import { audit } from "./audit.js";
import { CALLS } from "./calls.js";
import { priorityOf, STOP, verify } from "./elements.js";
import { ROLES } from "./roles.js";
import { requireRoom } from "./room.js";

/** A victim lives for up to this long after its first call. */
const LIFE_MS = 6;
/** Or for this long, if it has a tripwire and does not meet it. */
const TRIPWIRE_MS = 15;
const VICTIM_ROLES = ["producer", "producer", "consumer", "consumer", "remover"];

export class Round {
  #subject;
  #stage;
  #ledger;
  #random;
  #roles = [];
  #over = false;
  #fail;

  /** @param stage The queue, with the name of its `functions`, and the bytes that it must have `room` for. */
  constructor(subject, stage, ledger, random) {
    this.#subject = subject;
    this.#stage = stage;
    this.#ledger = ledger;
    this.#random = random;
  }

  /** `survivors` has a thread for each of {@link ROLES}. Resolves to the round's figures. */
  async play(survivors, victims, patienceMs) {
    const failure = new Promise((_, reject) => (this.#fail = reject));
    const timer = setTimeout(
      () => this.#fail(new Error(`The survivors are stuck after ${patienceMs} ms.`)),
      patienceMs,
    );
    this.#ledger.clear();
    try {
      return await Promise.race([this.#run(survivors, victims), failure]);
    } catch (cause) {
      throw new Error(`${cause.message}\n${this.#describeThreads(survivors.length)}`, { cause });
    } finally {
      this.#over = true;
      clearTimeout(timer);
    }
  }

  async #run(survivors, victims) {
    const [produced, consumed, removed] = survivors.map((thread, seat) =>
      this.#assign(thread, ROLES[seat], "survives"),
    );
    await Promise.all(victims.map((thread) => this.#sacrifice(thread)));
    this.#ledger.settle();
    await Promise.all([produced, removed]);
    await this.#sendStop();
    await consumed;

    const subject = this.#subject;
    const pages = this.#roles.map((role, seat) => ({ ...this.#ledger.pages[seat].read(), takes: role === "consumer" }));
    const leftovers = { inserted: [], removed: await this.#drain(), takes: true };
    const figures = audit([...pages, leftovers], subject.ordered && !subject.is("Deque"));
    await requireRoom(subject, this.#stage.queue, this.#stage.room);
    const tripped = this.#ledger.pages.filter((page) => page.tripped).length;
    return { ...figures, tripped, inCall: pages.filter((page) => page.open).length };
  }

  #assign(thread, role, fate) {
    const { queue, functions } = this.#stage;
    const seat = this.#roles.push(role) - 1;
    const seed = this.#random.below(2 ** 32);
    const done = thread.work({
      handle: queue.share(),
      functions,
      ledger: this.#ledger.buffer,
      role,
      seat,
      seed,
      fate,
    });
    done.catch(this.#fail);
    return done;
  }

  async #sacrifice(thread) {
    const page = this.#ledger.pages[this.#roles.length];
    const fate = this.#random.pick(["is cut off", "trips"]);
    const life = fate === "trips" ? TRIPWIRE_MS : this.#random.below(LIFE_MS + 1);
    this.#assign(thread, this.#random.pick(VICTIM_ROLES), fate);
    while (!page.begun && !this.#over) await sleep(1);
    for (let ms = 0; ms < life && !page.tripped; ms++) await sleep(1);
    await thread.terminate();
  }

  async #sendStop() {
    const { queue } = this.#stage;
    for (; !this.#over; await sleep(1)) {
      try {
        if (this.#subject.is("BlockingQueue") ? await queue.offerAsync(STOP, 100) : queue.offer(STOP)) return;
      } catch (error) {
        if (error.name !== "QueueMemoryError") throw error;
      }
    }
  }

  /** Empties the queue, and returns the ids of what it held. */
  async #drain() {
    const { queue } = this.#stage;
    const size = queue.size();
    const ids = queue.pollMany(Infinity).map(verify);
    while (this.#subject.order === "delay" && !queue.isEmpty()) ids.push(verify(await queue.takeAsync()));
    if (ids.length !== size) throw new Error(`size() was ${size} for ${ids.length} elements.`);
    if (this.#subject.order === "priority" && ids.some((id, i) => i > 0 && priorityOf(ids[i - 1]) > priorityOf(id))) {
      throw new Error("The elements are out of the order of their priorities.");
    }
    return ids;
  }

  #describeThreads(survivors) {
    const lines = this.#roles.map((role, seat) => {
      const { open } = this.#ledger.pages[seat].read();
      return `  ${seat < survivors ? "surviving" : "doomed"} ${role}: ${open ? `in ${CALLS[open.call].name}` : "in no call"}`;
    });
    return lines.join("\n");
  }
}
