// Shares a recursive job of uneven parts among workers. Each has a deque of its own, and steals when that is empty.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { LinkedBlockingDeque } from "@threadq/linked-blocking-deque";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { integerArguments } from "../arguments.js";
import { countSolutions, emptyBoard, type Board } from "./queens.js";
import type { Setup, Tally } from "./worker.js";

const { queens, workers } = integerArguments({
  queens: { usual: 13, min: 1, max: 16 },
  workers: { usual: Math.min(Math.max(availableParallelism(), 2), 8), min: 1, max: 64 },
});

// The last deque is this thread's. It only holds the first task, until a worker steals that.
const deques = Array.from({ length: workers + 1 }, () => new LinkedBlockingDeque<Board>());
const unfinished = new Int32Array(new SharedArrayBuffer(4)).fill(1);
deques[workers].push(emptyBoard(queens));

const reports = new LinkedBlockingQueue<[index: number, tally: Tally]>();

function startWorker(index: number): Worker {
  const workerData: Setup = {
    index,
    handles: deques.map((deque) => deque.share()),
    unfinished,
    reports: reports.share(),
  };
  return new Worker(new URL("./worker.js", import.meta.url), { workerData });
}

// If a worker dies in a task, the others would wait for that task for ever. The loop throws instead.
reports.closeAfter(Array.from({ length: workers }, (_, index) => startWorker(index)));
const tallies: Tally[] = [];
for await (const [index, tally] of reports.consumeAsync()) tallies[index] = tally;
for (const [index, { tasks, stolen, solutions }] of tallies.entries()) {
  console.log(`worker ${index}: ran ${tasks} tasks, stole ${stolen}, found ${solutions} solutions`);
}

const total = tallies.reduce((sum, { solutions }) => sum + solutions, 0);
const expected = countSolutions(emptyBoard(queens));
console.log(`${queens} queens: the workers found ${total} solutions, and a single thread finds ${expected}`);
if (total !== expected) process.exitCode = 1;
