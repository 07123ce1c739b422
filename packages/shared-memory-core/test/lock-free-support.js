const OPERATIONS = ["load", "store", "add", "compareExchange"];
const natives = Object.fromEntries(OPERATIONS.map((name) => [name, Atomics[name]]));

/**
 * Runs `action`, and runs `interruption` just before its atomic operation number `step`.
 * Returns the number of atomic operations that `action` made.
 */
export function interruptAt(step, interruption, action) {
  let steps = 0;
  for (const name of OPERATIONS) {
    Atomics[name] = (...args) => {
      if (steps++ === step) {
        Object.assign(Atomics, natives);
        interruption();
      }
      return natives[name](...args);
    };
  }
  try {
    action();
  } finally {
    Object.assign(Atomics, natives);
  }
  return steps;
}

export const countAtomics = (action) => interruptAt(-1, undefined, action);

/** Makes calls given as `[method, ...args]`, and returns their results. */
export const play = (queue, calls) => calls.map(([method, ...args]) => queue[method](...args));

export const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

/** A string that shows a tear anywhere. */
export const text = (id, length) => `${id};`.repeat(length).slice(0, length);

/** How many integers the empty queue has room for. It is left empty. */
export function roomIn(queue) {
  const room = queue.offerMany(Array(queue.share().buffer.maxByteLength / 64).fill(0));
  queue.clear();
  return room;
}

/** Sets the generation of every block of a new queue, which must be even. See src/lock-free/layout.ts. */
export function setGenerations(queue, generation) {
  const words = new Int32Array(queue.share().buffer);
  for (let block = 80; block + 16 <= words.length; block += 16) words[block + 1] = generation;
}
