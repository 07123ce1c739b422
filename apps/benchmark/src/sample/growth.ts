// How time grows with size. Both sizes take turns in one process, and do the same amount of work in each turn.
import type { DirectDeque } from "@threadq/deque-api";
import { cargoes, scramble } from "./cargo.js";
import { type ClassName, factory, isHeap, load } from "./classes.js";
import { checkDelivery, drain, failDelivery } from "./delivery.js";
import type { Effort, Figures } from "./job.js";
import { now, scaled, warmUp } from "./passes.js";

/** The mean result of each of `turns`, which run in rotation for `ms` milliseconds, and at least once. */
function alternate(turns: (() => number)[], ms: number): number[] {
  const totals = turns.map(() => 0);
  const end = now() + ms;
  let rounds = 0;
  do {
    turns.forEach((turn, i) => (totals[i] += turn()));
    rounds++;
  } while (now() < end);
  return totals.map((total) => total / rounds);
}

/** Nanoseconds an element to fill a new queue and drain it, at two sizes. */
export async function measureScale(name: ClassName, effort: Effort): Promise<Figures> {
  const create = await factory(name);
  const size = scaled(100_000, effort);
  const fillAndDrain = (count: number): number => {
    const startedAt = now();
    const queue = create(count);
    for (let id = 0; id < count; id++) queue.add(scramble(id));
    const tally = drain(queue, cargoes.integers);
    const elapsed = now() - startedAt;
    checkDelivery([tally.receipt()], count, !isHeap(name));
    return elapsed;
  };
  const tenSmall = (): number => Array.from({ length: 10 }, () => fillAndDrain(size)).reduce((a, b) => a + b);
  await warmUp(fillAndDrain, effort, Math.min(size, 1000), size);
  const [small, large] = alternate([tenSmall, () => fillAndDrain(size * 10)], effort.measureMs);
  return { growth: (large / small) * 10, small: (small / size) * 1e5, large: (large / size) * 1e5 };
}

const REMOVALS = 250;

/**
 * Returns a turn that removes some elements of a deque by token, appends as many, and reports nanoseconds a removal.
 * The front half stays, so the oldest element of the back half is in the middle, as far from both ends as can be.
 */
function remover(deque: DirectDeque<number>, size: number): (scattered: boolean) => number {
  const half = size >> 1;
  for (let i = 0; i < half; i++) deque.add(i);
  const tokens = Array.from({ length: half }, (_, i) => deque.offerLastAndReturnToken(i));
  let cursor = 0;
  return (scattered) => {
    // A stride that shares no factor with the length visits no place twice in a turn.
    const stride = scattered && half % 7919 !== 0 ? 7919 : 1;
    const places = Array.from({ length: REMOVALS }, () => (cursor = (cursor + stride) % half));
    const victims = places.map((place) => tokens[place]);
    const startedAt = performance.now();
    for (let i = 0; i < REMOVALS; i++) if (!deque.removeToken(victims[i])) failDelivery("a token's element was gone");
    const elapsed = performance.now() - startedAt;
    if (deque.removeToken(victims[0])) failDelivery("an element was removed twice");
    for (const place of places) tokens[place] = deque.offerLastAndReturnToken(place);
    return (elapsed / REMOVALS) * 1e6;
  };
}

/** Nanoseconds for `removeToken` among a thousand elements and among a million. */
export async function measureTokens(name: ClassName, effort: Effort): Promise<Figures> {
  const Class = (await load(name)) as unknown as new () => DirectDeque<number>;
  const sizes = [1000, Math.max(1000, scaled(500_000, effort) * 2)];
  const deques = sizes.map(() => new Class());
  const [few, many] = deques.map((deque, i) => remover(deque, sizes[i]));
  const turns = [() => few(false), () => many(false)];
  alternate(turns, effort.warmUpMs);
  const [small, large] = alternate(turns, effort.measureMs);
  const [scattered] = alternate([() => many(true)], effort.measureMs / 3);
  if (deques.some((deque, i) => deque.size() !== sizes[i])) failDelivery("the deque's size changed");
  return { growth: large / small, small, large, scattered };
}
