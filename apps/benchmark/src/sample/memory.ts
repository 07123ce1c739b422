import { type CargoName, cargoes } from "./cargo.js";
import { type AnyQueue, type ClassName, factory, isHeap, isShared, load, type SharedName } from "./classes.js";
import { checkDelivery, drain, failDelivery, Tally } from "./delivery.js";
import { CAPACITY, type Effort, type Figures } from "./job.js";
import { scaled } from "./passes.js";

const KIB = 1024;

/** The length of every buffer that the queue shares. */
function sharedBytes(queue: AnyQueue): number {
  const buffers = Object.values(queue.share()).filter((part) => part instanceof SharedArrayBuffer);
  if (buffers.length === 0) throw new Error("The queue's handle has no SharedArrayBuffer to measure.");
  return buffers.reduce((sum, buffer) => sum + buffer.byteLength, 0);
}

function heapBytes(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Bytes an element at two sizes: of shared buffer for a shared class, and of live heap for the others. */
export async function measureFootprint(name: ClassName, cargoName: CargoName, effort: Effort): Promise<Figures> {
  const cargo = cargoes[cargoName];
  const create = await factory(name);
  const size = scaled(100_000, effort);
  const bytesFor = (count: number): number => {
    // The heap's size wavers by too much to weigh one small queue, so ten are weighed together.
    const copies = isShared(name) ? 1 : (size * 10) / count;
    const before = isShared(name) ? 0 : heapBytes();
    const queues = Array.from({ length: copies }, () => create(count));
    for (const queue of queues) for (let id = 0; id < count; id++) queue.add(cargo.make(id));
    const bytes = isShared(name) ? sharedBytes(queues[0]) : heapBytes() - before;
    for (const queue of queues) checkDelivery([drain(queue, cargo).receipt()], count, !isHeap(name));
    return bytes / copies;
  };
  const [small, large] = [bytesFor(size), bytesFor(size * 10)];
  return { growth: large / small, small: small / size, large: large / size / 10 };
}

export async function measureEmpty(name: SharedName): Promise<Figures> {
  const Class = await load(name);
  const bounded = name === "ArrayBlockingQueue" || name.startsWith("LinkedBlocking");
  return { size: sharedBytes(new Class(bounded ? { capacity: CAPACITY } : undefined)) / KIB };
}

/** Compares the buffer after the first hundredth of `rounds` with the buffer after all. */
function bufferGrowth(queue: AnyQueue, rounds: number, round: (id: number) => void): Figures {
  const settled = Math.ceil(rounds / 100);
  for (let id = 0; id < settled; id++) round(id);
  const before = sharedBytes(queue);
  for (let id = settled; id < rounds; id++) round(id);
  const after = sharedBytes(queue);
  return { growth: after / before, before: before / KIB, after: after / KIB };
}

export async function measureChurn(name: SharedName, effort: Effort): Promise<Figures> {
  const cargo = cargoes["mostly integers"];
  const queue = (await factory(name, name === "PriorityBlockingQueue" ? { priority: cargo.read } : undefined))(
    CAPACITY,
  );
  const tally = new Tally(cargo);
  const depth = CAPACITY / 2;
  const rounds = scaled(10_000_000, effort);
  for (let id = 0; id < depth; id++) queue.add(cargo.make(id));
  const figures = bufferGrowth(queue, rounds, (id) => {
    queue.add(cargo.make(id + depth));
    tally.accept(queue.remove());
  });
  for (const element of queue.pollMany(CAPACITY)) tally.accept(element);
  checkDelivery([tally.receipt()], rounds + depth, true);
  return figures;
}

/** Elements come and go behind one that stays, so the head never passes their nodes. */
export async function measureResident(name: SharedName, effort: Effort): Promise<Figures> {
  const cargo = cargoes["mostly integers"];
  const queue = (await factory(name))(CAPACITY);
  queue.add("resident");
  const figures = bufferGrowth(queue, scaled(1_000_000, effort), (id) => {
    const element = cargo.make(id);
    queue.add(element);
    if (!queue.remove(element)) failDelivery(`element ${id} was not there to remove`);
  });
  if (queue.poll() !== "resident" || !queue.isEmpty()) failDelivery("the resident is not alone in the queue");
  return figures;
}
