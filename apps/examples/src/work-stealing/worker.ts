import { workerData } from "node:worker_threads";
import { LinkedBlockingDeque, type QueueHandle } from "@threadq/linked-blocking-deque";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { countSolutions, nextBoards, type Board } from "./queens.js";

export interface Setup {
  /** Which of the deques is this worker's. */
  index: number;
  handles: QueueHandle<Board>[];
  /** Counts the tasks that are queued or running. Empty deques do not mean the end: a running task may yet split. */
  unfinished: Int32Array;
  reports: QueueHandle<[index: number, tally: Tally]>;
}

export interface Tally {
  tasks: number;
  stolen: number;
  solutions: number;
}

/** A board with no more rows to fill than this is not worth splitting. */
const SMALL = 9;

const { index, handles, unfinished, reports }: Setup = workerData;
const deques = handles.map((handle) => LinkedBlockingDeque.attach(handle));
const own = deques[index];
const others = [...deques.slice(index + 1), ...deques.slice(0, index)];
const tally: Tally = { tasks: 0, stolen: 0, solutions: 0 };

while (Atomics.load(unfinished, 0) > 0) {
  // The owner works at the front, on its newest and smallest tasks. That keeps the deque short.
  const board = own.pollFirst() ?? steal(0) ?? steal(1);
  if (board) run(board);
}
LinkedBlockingQueue.attach(reports).put([index, tally]);

/** A thief takes from the back, where the oldest and largest task lies, and so seldom has to come again. */
function steal(waitMs: number): Board | undefined {
  for (const deque of others) {
    const board = deque.pollLast(waitMs);
    if (board === undefined) continue;
    tally.stolen++;
    return board;
  }
  return undefined;
}

function run(board: Board): void {
  if (board.rowsLeft <= SMALL) tally.solutions += countSolutions(board);
  else {
    const parts = nextBoards(board);
    // They are counted before a thief can finish them.
    Atomics.add(unfinished, 0, parts.length);
    for (const part of parts) own.push(part);
  }
  tally.tasks++;
  Atomics.sub(unfinished, 0, 1);
}
