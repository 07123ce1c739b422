/*
 * The sequential specification of the whole family, as steps that a call can take at one instant.
 *
 * Most calls take one step. A call that waits takes one to join the wait queue and another to leave it, and a batch
 * takes one per element.
 */
import type { Call, Outcome } from "../history.js";
import { Draft, type Item, type State, type World } from "./draft.js";
import { LEASE_KINDS, lendings } from "./leases.js";

/** The steps that a call can take in a state. `draft` gives a new copy of that state. */
type Steps = (state: State, world: World, call: Call, draft: () => Draft) => Generator<Draft>;

const CLOSED = "!QueueClosedError";

export const closedError = ({ failure }: State): string => failure ?? CLOSED;

/** The waiting calls of one kind, in order. */
function waiting(state: State, world: World, kind: string): Call[] {
  return state.waiters.map((number) => world.calls[number]).filter((call) => call.kind === kind);
}

/** Whether the call's element is in the queue, waiting for a consumer. */
const isTransferring = (state: State, call: Call): boolean => state.items.some(({ owner }) => owner === call.number);

/** Whether a call must let another go first: an earlier async call of its thread, or an earlier waiter if fair. */
function isBehind(state: State, world: World, call: Call): boolean {
  const rivals = world.fair
    ? waiting(state, world, call.kind).filter((other) => other === call || !world.dead.has(other))
    : [];
  if (rivals.length > 0 && rivals[0] !== call) return true;
  const isPending = ({ number }: Call): boolean => number in state.phases && !("outcome" in state.phases[number]);
  return call.earlier.some((earlier) => isPending(earlier) && !isTransferring(state, earlier));
}

/** The places that are taken. */
const occupied = ({ items, leases }: State): number => items.length + leases.length;
const nextId = (state: State, call: Call): number => call.ids[state.phases[call.number].moved.length];
const end = (state: State, call: Call): Item | undefined => state.items.at(call.atFront ? 0 : -1);

/** The steps by which a call meets a waiting one of the other kind. */
function* handOffs(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  for (const other of waiting(state, world, call.kind === "insert" ? "extract" : "insert")) {
    if (isBehind(state, world, other)) continue;
    const id = nextId(state, call.kind === "insert" ? call : other);
    yield draft().move(call, id).move(other, id);
  }
}

/** The steps that insert the call's next element. */
function* insertions(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const id = nextId(state, call);
  if (state.closed || isTransferring(state, call)) return;
  if (world.capacity === 0 || (call.transfers && call.ms === 0)) {
    if (state.items.length === 0) yield* handOffs(state, world, call, draft);
  } else if (call.transfers) {
    yield draft().unregister(call).add({ id, rank: 0, owner: call.number }).register(call);
  } else if (occupied(state) < world.capacity) {
    // A delay runs from whenever the call read the clock.
    const starts = call.readings.length > 0 ? call.readings : [call.startedAt];
    const ranks = world.order === "delay" ? starts.map((ms) => ms + call.delay) : [world.rankOf(id)];
    for (const rank of ranks) yield draft().add({ id, rank }, call.atFront).move(call, id);
  }
}

function* extractions(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const item = end(state, call);
  if (world.capacity === 0) yield* handOffs(state, world, call, draft);
  else if (item && call.lends) yield* lendings(item, world, call, draft);
  else if (item && (world.order !== "delay" || item.rank <= world.clock)) yield draft().drop(item).move(call, item.id);
}

/** The steps that move an element for an insertion or an extraction. */
export function progress(state: State, world: World, call: Call): Draft[] {
  if (call.kind === "join" || state.phases[call.number].refusal || isBehind(state, world, call)) return [];
  return [...(call.kind === "insert" ? insertions : extractions)(state, world, call, () => new Draft(state, world))];
}

/** Whether memory may have run out: never in a roomy scenario, nor in an empty queue with nothing else going on. */
export function mayLackMemory(state: State, world: World, call: Call): boolean {
  if (!world.tight || (call.kind !== "insert" && call.kind !== "evict")) return false;
  if (state.leases.length + state.deadLetters.length > 0) return true;
  return state.items.some(({ owner }) => owner !== call.number) || Object.keys(state.phases).length > 1;
}

/** A batch is not one instant: it may look once at how much it can move, and stop there whatever has come since. */
function* quotas(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const { moved, quota } = state.phases[call.number];
  if (quota !== undefined && moved.length >= quota) yield draft().giveUp(call);
  const count = call.kind === "insert" ? world.capacity - occupied(state) : state.items.length;
  const wanted = call.kind === "insert" ? call.ids.length : call.max;
  if (quota === undefined && count > 0 && moved.length + count < wanted) {
    yield draft().update(call, { quota: moved.length + count });
  }
}

function* moves(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const isRegistered = state.waiters.includes(call.number);
  const { moved, refusal } = state.phases[call.number];
  const inserts = call.kind === "insert";
  const steps = progress(state, world, call);
  yield* steps;

  // A timeout proves nothing about the queue, since a lock may have been held.
  if (call.ms > 0 && world.clock >= call.startedAt + call.ms) yield draft().giveUp(call);
  if (world.aborted.has(call)) yield draft().giveUp(call, "!AbortError");
  if (refusal) return yield draft().giveUp(call, refusal === CLOSED ? closedError(state) : refusal);
  if (inserts && state.closed) return yield draft().giveUp(call, closedError(state));
  // A batch that waited may stop at any element, and one that is under way may lose its place.
  if (moved.length > 0 && call.ms > 0 && !inserts) return yield draft().giveUp(call);
  if (moved.length > 0 && isRegistered) yield draft().unregister(call);
  if (call.batch && call.ms === 0 && world.capacity > 0) yield* quotas(state, world, call, draft);

  const lacksMemory = mayLackMemory(state, world, call);
  if (lacksMemory && call.ms === 0) yield draft().giveUp(call, "!QueueMemoryError");
  if (steps.length > 0 && !lacksMemory) return;
  if (!inserts && state.closed && occupied(state) === 0) {
    yield draft().giveUp(call, call.ms === Infinity ? closedError(state) : state.failure);
  } else if (call.ms > 0) {
    if (!isRegistered) yield draft().register(call);
  } else if (steps.length === 0) {
    // Being behind is no reason to fail unless the one in front cannot move either.
    const first = isBehind(state, world, call) ? (waiting(state, world, call.kind)[0] ?? call) : call;
    if (first === call || mayLackMemory(state, world, first) || progress(state, world, first).length === 0) {
      yield draft().giveUp(call);
    }
  }
}

/** `offerEvicting` removes and inserts in one step, but a thread that dies in it may have done only the first. */
function* evictions(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  if (state.closed) return yield draft().finish(call, closedError(state));
  if (mayLackMemory(state, world, call)) yield draft().finish(call, "!QueueMemoryError");
  const item = { id: call.ids[0], rank: 0 };
  const [head] = state.items;
  if (state.items.length < world.capacity) {
    if (!world.fair || waiting(state, world, "insert").every((other) => world.dead.has(other)))
      yield draft().add(item).finish(call, []);
    return;
  }
  yield draft().drop(head).add(item).finish(call, [head.id]);
  if (world.dead.has(call)) yield draft().drop(head).finish(call, "!Dead");
}

/** A traversal misses nothing that stayed, keeps those in order, and yields only what was there at some time. */
function* traversals(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const { before, unseen } = state.phases[call.number];
  const present = state.items.map(({ id }) => id);
  const result = call.outcome as number[] | undefined;
  if (!Array.isArray(result) || new Set(result).size < result.length) return;
  const left = (unseen ?? result).filter((id) => !present.includes(id));
  if (!before || left.length < unseen!.length)
    return yield draft().update(call, { before: before ?? present, unseen: left });
  const stayed = before.filter((id) => present.includes(id));
  const met = result.filter((id) => stayed.includes(id));
  const complete = world.order === "fifo" ? String(met) === String(stayed) : met.length === stayed.length;
  if (left.length === 0 && complete) yield draft().finish(call, result);
}

/** A lock-free `size()` is a traversal that counts: all that stayed, and at most all that were ever there. */
function* tallies(state: State, _world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const { before, seen = [] } = state.phases[call.number];
  const present = state.items.map(({ id }) => id);
  const union = [...new Set([...seen, ...present])].sort();
  if (!before || union.length > seen.length) yield draft().update(call, { before: before ?? present, seen: union });
  else if (
    typeof call.outcome === "number" &&
    before.filter((id) => present.includes(id)).length <= call.outcome &&
    call.outcome <= seen.length
  ) {
    yield draft().finish(call, call.outcome);
  }
}

/** `clear()` removes elements one by one, until none is left of those that it began with. */
function* clearings(state: State, _world: World, call: Call, draft: () => Draft): Generator<Draft> {
  const { before } = state.phases[call.number];
  if (!before) return yield draft().update(call, { before: state.items.map(({ id }) => id) });
  for (const item of state.items) yield draft().drop(item);
  if (!state.items.some(({ id }) => before.includes(id))) yield draft().finish(call, null);
}

function* interruptions(state: State, world: World, call: Call, draft: () => Draft): Generator<Draft> {
  let drafts = [draft().finish(call, null)];
  for (const [number, phase] of Object.entries(state.phases)) {
    const other = world.calls[Number(number)];
    if ("outcome" in phase || !(other.ms > 0)) continue;
    const stopped = drafts.map((each) => new Draft(each.state, world).refuse(other, "!InterruptedError"));
    // A call that is not yet registered may or may not count as waiting, and a dying thread may not reach them all.
    drafts = state.waiters.includes(other.number) && !world.dead.has(call) ? stopped : [...drafts, ...stopped];
  }
  yield* drafts;
}

const answer = (read: (state: State, call: Call, world: World) => Outcome): Steps =>
  function* (state, world, call, draft) {
    yield draft().finish(call, read(state, call, world));
  };

const exactSize = answer(({ items }) => items.length);

const KINDS: Record<string, Steps> = {
  ...LEASE_KINDS,
  insert: moves,
  extract: moves,
  evict: evictions,
  select: (state, world, call) => world.select!.steps(state, world, call),
  toArray: traversals,
  clear: clearings,
  interrupt: interruptions,
  peek: answer((state, call) => end(state, call)?.id ?? null),
  size: (state, world, ...rest) => (world.lockFree ? tallies : exactSize)(state, world, ...rest),
  isEmpty: answer(({ items }) => items.length === 0),
  isClosed: answer(({ closed }) => closed),
  contains: answer(({ items }, call) => items.some(({ id }) => id === call.ids[0])),
  hasWaitingConsumer: answer((state, _, world) => waiting(state, world, "extract").length > 0),
  getWaitingConsumerCount: answer((state, _, world) => waiting(state, world, "extract").length),
  *remove({ items }, _world, call, draft) {
    const item = items[call.atFront ? "find" : "findLast"](({ id }) => id === call.ids[0]);
    yield (item ? draft().drop(item) : draft()).finish(call, item !== undefined);
  },
  *close(state, world, call, draft) {
    const closing = draft().finish(call, null);
    closing.state.closed = true;
    if (call.name === "fail") closing.state.failure ??= `!QueueFailedError ${call.args[0]}`;
    for (const other of waiting(state, world, "insert")) closing.refuse(other, CLOSED);
    yield closing;
  },
};

/** Every state that one step of `call` leads to. */
export function successors(state: State, world: World, call: Call): State[] {
  if ("outcome" in state.phases[call.number]) return [];
  const drafts = [...KINDS[call.kind](state, world, call, () => new Draft(state, world))];
  if (world.dead.has(call)) drafts.push(new Draft(state, world).giveUp(call, "!Dead"));
  if (world.dead.has(call) && call.transfers) drafts.push(new Draft(state, world).disown(call).giveUp(call, "!Dead"));
  if (world.stalled && (call.ms === 0 || call.ms === Infinity)) {
    drafts.push(new Draft(state, world).giveUp(call, "!QueueStalledError"));
  }
  return drafts.map((draft) => draft.state);
}
