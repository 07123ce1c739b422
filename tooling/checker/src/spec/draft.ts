// The states of the specification. A state is never changed once made: each step works on a copy.
import type { Call, Outcome } from "../history.js";

export interface Item {
  id: number;
  rank: number;
  /** The number of the call that is transferring it. */
  owner?: number;
  /** How often it has been leased, and the thread that has it on lease. */
  attempts?: number;
  holder?: number;
}

/** How far a call has come. */
interface Phase {
  /** The elements that it has inserted or extracted. */
  moved: number[];
  /** Set once the call has nothing left to do but return. */
  outcome?: Outcome;
  /** The error of a waiter that was turned away. */
  refusal?: string;
  /** The most that a batch will move. */
  quota?: number;
  /**
   * Of a traversal: the elements at its start, those that were there at some time, and those of its result that were
   * not.
   */
  before?: number[];
  seen?: number[];
  unseen?: number[];
}

export interface State {
  items: Item[];
  leases: Item[];
  deadLetters: Item[];
  closed: boolean;
  /** The error of a queue that has failed. */
  failure?: string | undefined;
  /** The numbers of the waiting calls. */
  waiters: number[];
  /** By the number of the call. */
  phases: Record<number, Phase>;
}

/** What a class and a scenario promise. */
export interface Rules {
  capacity: number;
  maxAttempts: number;
  order: "fifo" | "priority" | "delay";
  rankOf: (id: number) => number;
  fair: boolean;
  handsOff: boolean;
  tight: boolean;
  lockFree: boolean;
  /** In one queue's part of a history of two: what a select can do, and whether it may go on waiting. */
  select?: {
    steps(state: State, world: World, call: Call): Generator<Draft>;
    maySleep(state: State, world: World, call: Call): boolean;
  };
}

/** What is the same for all states at one place in a history. */
export interface World extends Rules {
  calls: Call[];
  clock: number;
  dead: Set<Call>;
  aborted: Set<Call>;
  stalled?: boolean;
}

export const INITIAL_PHASE: Phase = { moved: [] };

/** A successor state under construction. */
export class Draft {
  readonly state: State;

  constructor(
    state: State,
    private readonly world: World,
  ) {
    this.state = { ...state, phases: { ...state.phases } };
  }

  update(call: Call, change: Partial<Phase>): this {
    this.state.phases[call.number] = { ...this.state.phases[call.number], ...change };
    return this;
  }

  moved(call: Call): number[] {
    return this.state.phases[call.number].moved;
  }

  unregister(call: Call): this {
    this.state.waiters = this.state.waiters.filter((number) => number !== call.number);
    return this;
  }

  register(call: Call): this {
    this.state.waiters = [...this.state.waiters, call.number];
    if (!this.world.fair) this.state.waiters.sort();
    return this;
  }

  finish(call: Call, outcome: Outcome): this {
    this.state.phases[call.number] = { moved: [], outcome };
    return this.unregister(call);
  }

  /** Ends an insertion or extraction where it stands. `error` is hidden by a batch that can report progress. */
  giveUp(call: Call, error?: string): this {
    const moved = this.moved(call);
    this.state.items = this.state.items.filter(({ owner }) => owner !== call.number);
    if (error && (moved.length === 0 || call.name === "putAll")) return this.finish(call, error);
    return this.finish(call, call.kind === "insert" ? moved.length : moved);
  }

  /** Turns a waiter away: it moves nothing more, and ends with `error` unless a held lock makes it give up first. */
  refuse(call: Call, error: string): this {
    this.state.items = this.state.items.filter(({ owner }) => owner !== call.number);
    return this.update(call, { refusal: error }).unregister(call);
  }

  /** Leaves a transfer's element in the queue as an ordinary one. */
  disown(call: Call): this {
    this.state.items = this.state.items.map((item) => (item.owner === call.number ? { id: item.id, rank: 0 } : item));
    return this;
  }

  /** Notes that the call has inserted or extracted one element. */
  move(call: Call, id: number): this {
    const moved = [...this.moved(call), id];
    this.update(call, { moved });
    return moved.length === (call.kind === "insert" ? call.ids.length : call.max) ? this.giveUp(call) : this;
  }

  add(item: Item, atFront?: boolean): this {
    const { items } = this.state;
    this.state.items = (atFront ? [item, ...items] : [...items, item]).sort((a, b) => a.rank - b.rank);
    return this;
  }

  /** Takes an item out, which completes the transfer that owns it. */
  drop(item: Item): this {
    this.state.items = this.state.items.filter((other) => other !== item);
    return item.owner === undefined ? this : this.move(this.world.calls[item.owner], item.id);
  }
}
