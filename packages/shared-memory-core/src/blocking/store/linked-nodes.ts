/*
 * A doubly linked list of nodes, for a store with one lock.
 *
 * The chain of `Next` links from `First` is the truth, and a change commits with its one write to that chain. Back
 * links, `Last` and `Finger` are derived. Keys count up at the back and down at the front, so they ascend along the
 * list and none is used twice.
 */
import { End } from "../../attach/end.js";
import type { Region } from "../../memory/region.js";
import type { Heap, Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import { allocateNode } from "../heap/runs.js";

/** Word offsets in the state of a list. */
const enum List {
  First = 0,
  Last = 1,
  /** Floats: the last keys given out. */
  HighKey = 2,
  LowKey = 4,
  /**
   * A neighbour of the last node that was cut out, or 0. Seeking starts here, so removal by iterator is constant time.
   */
  Finger = 6,
}

export class LinkedNodes {
  /** @param base The first of the 8 words that hold the state of the list. It must be even. */
  constructor(
    private readonly region: Region,
    private readonly heap: Heap,
    private readonly base: number = Area.PutState,
  ) {}

  /** The cell of an unlinked node, with a key for `end`. */
  create(length: number, value: number, end: End): number {
    const w = this.region.words;
    const cell = allocateNode(w) + Node.Cell;
    w[cell + Cell.Length] = length | 0;
    w[cell + Cell.Value] = value | 0;
    this.assignKey(cell, end);
    return cell;
  }

  /** Gives an unlinked cell the key that it needs to be linked at `end`. */
  assignKey(cell: number, end: End): void {
    const { floats } = this.region;
    floats[(cell + Cell.Key) >> 1] =
      end === End.First ? --floats[(this.base + List.LowKey) >> 1] : ++floats[(this.base + List.HighKey) >> 1];
  }

  link(cell: number, end: End): void {
    const w = this.region.words;
    const node = cell - Node.Cell;
    const next = (w[node + Node.Next] = end === End.First ? w[this.base + List.First] : 0);
    const previous = (w[node + Node.Previous] = end === End.First ? 0 : w[this.base + List.Last]);
    w[previous === 0 ? this.base + List.First : previous + Node.Next] = node; // commit
    w[next === 0 ? this.base + List.Last : next + Node.Previous] = node;
  }

  unlink(cell: number): void {
    const w = this.region.words;
    const node = cell - Node.Cell;
    const next = w[node + Node.Next];
    const previous = w[node + Node.Previous];
    w[previous === 0 ? this.base + List.First : previous + Node.Next] = next; // commit
    w[next === 0 ? this.base + List.Last : next + Node.Previous] = previous;
    if (w[this.base + List.Finger] === node) w[this.base + List.Finger] = 0;
  }

  /** Unlinks a cell during a traversal from `end`, and returns the next. */
  cut(cell: number, end: End): number {
    const w = this.region.words;
    const next = this.next(cell, end);
    w[this.base + List.Finger] = w[cell - Node.Cell + (end === End.First ? Node.Previous : Node.Next)];
    this.unlink(cell);
    return next;
  }

  free(cell: number): void {
    // In the order of allocation, so that the two join.
    this.heap.freePayload(cell);
    this.heap.free(cell - Node.Cell, Node.Words);
  }

  /** The cell at `end`, or 0. */
  at(end: End): number {
    return cellOf(this.region.words[end === End.First ? this.base + List.First : this.base + List.Last]);
  }

  next(cell: number, end: End): number {
    return cellOf(this.region.words[cell - Node.Cell + (end === End.First ? Node.Next : Node.Previous)]);
  }

  seek(key: number, end: End): number {
    const { words: w, floats } = this.region;
    const sign = end === End.First ? 1 : -1;
    const isBefore = (cell: number): boolean => cell !== 0 && sign * floats[(cell + Cell.Key) >> 1] < sign * key;
    let cell = this.at(end);
    if (isBefore(cell) && isBefore(cellOf(w[this.base + List.Finger]))) cell = cellOf(w[this.base + List.Finger]);
    while (isBefore(cell)) cell = this.next(cell, end);
    return cell;
  }

  repair(): number {
    const w = this.region.words;
    let count = 0;
    let previous = 0;
    for (let node = w[this.base + List.First]; node !== 0; previous = node, node = w[node + Node.Next], count++) {
      w[node + Node.Previous] = previous;
    }
    w[this.base + List.Last] = previous;
    w[this.base + List.Finger] = 0;
    return count;
  }

  mark(marker: Marker): void {
    for (let cell = this.at(End.First); cell !== 0; cell = this.next(cell, End.First)) {
      marker.run(cell - Node.Cell, Node.Words);
      marker.payload(cell);
    }
  }
}

function cellOf(node: number): number {
  return node === 0 ? 0 : node + Node.Cell;
}
