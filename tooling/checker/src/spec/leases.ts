// What a queue that lends adds to the specification. A lease itself is an extraction that keeps its item: see model.ts.
import type { Call } from "../history.js";
import { Draft, type Item, type State, type World } from "./draft.js";

/** The steps by which `call` leases `item`. */
export function* lendings(item: Item, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const { attempts = 0 } = item;
  // A thread that dies inside the call has seen nothing, so its attempt need not count.
  for (const counted of world.dead.has(call) ? [attempts + 1, attempts] : [attempts + 1]) {
    const next = draft().drop(item).move(call, item.id);
    next.state.leases = [...next.state.leases, { ...item, attempts: counted, holder: call.thread }];
    // To a traversal, an element that leaves and comes back has not stayed.
    for (const [number, { before }] of Object.entries(next.state.phases)) {
      if (before) next.update(world.calls[Number(number)], { before: before.filter((id) => id !== item.id) });
    }
    yield next;
  }
}

function settle(draft: Draft, world: World, lease: Item, isDone: boolean): Draft {
  const { state } = draft;
  const { holder: _, ...item } = lease;
  state.leases = state.leases.filter((other) => other !== lease);
  if (isDone) return draft;
  if (item.attempts! < world.maxAttempts) return draft.add(item, true);
  state.deadLetters = [...state.deadLetters, item];
  return draft;
}

/** The states in which one lease of these dead threads has been taken back. */
export function reclaims(state: State, world: World, threads: number[]): State[] {
  return state.leases
    .filter(({ holder }) => threads.includes(holder!))
    .map((lease) => settle(new Draft(state, world), world, lease, false).state);
}

/** The steps of the calls that only such a queue has, by kind. */
export const LEASE_KINDS = {
  *settle(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
    const lease = state.leases.find(({ id, holder }) => id === call.ids[0] && holder === call.thread);
    if (lease) yield settle(draft(), world, lease, call.name === "ack").finish(call, true);
  },

  *join(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
    const { refusal } = state.phases[call.number];
    if (call.ms > 0 && world.clock >= call.startedAt + call.ms) yield draft().finish(call, false);
    if (world.aborted.has(call)) yield draft().finish(call, "!AbortError");
    if (refusal) yield draft().finish(call, refusal);
    else if (state.failure) yield draft().finish(call, state.failure);
    else if (state.items.length + state.leases.length === 0) yield draft().finish(call, true);
    else if (call.ms === 0) yield draft().finish(call, false);
    else if (!state.waiters.includes(call.number)) yield draft().register(call);
  },

  *drainDeadLetters(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
    const { deadLetters } = state;
    // A thread that dies in the call may have removed only the oldest few.
    for (let count = world.dead.has(call) ? 0 : deadLetters.length; count <= deadLetters.length; count++) {
      const next = draft().finish(
        call,
        deadLetters.slice(0, count).map(({ id, attempts }) => `${id} after ${attempts}`),
      );
      next.state.deadLetters = deadLetters.slice(count);
      yield next;
    }
  },
};
