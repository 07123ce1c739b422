/*
 * A doubly linked list under one lock.
 *
 * The chain of `Next` links from `First` is the truth, and a change takes effect with its one store to that chain.
 * Back links, `Last`, `Count` and `Finger` are derived. Keys count up at the back and down at the front, so they
 * ascend along the list and none is used twice.
 */
import type { RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import { payloadCost, type Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import { Outcome } from "../sync/outcome.js";
import { Store, type StoreAttachment } from "./store.js";

const enum List {
  First = Area.PutState,
  Last = Area.PutState + 1,
  Count = Area.PutState + 2,
  /** A neighbour of the last discarded node, or 0. Seeking starts here, so removal by iterator is constant time. */
  Finger = Area.PutState + 3,
  /** Floats: the last keys given out. */
  HighKey = Area.PutState + 4,
  LowKey = Area.PutState + 6,
}

export class LinkedStore extends Store {
  constructor(attachment: StoreAttachment, capacity = attachment.capacity) {
    super(attachment, false, capacity);
  }

  insert(records: RecordBuffer, end: End): Outcome {
    for (; records.count > 0; records.skip()) {
      if (this.knownRoom() <= 0) return Outcome.Blocked;
      if (!this.hasMemoryFor(records)) return Outcome.NoMemory;
      this.insertCell(records.words[records.read], this.heap.write(records), end, records);
    }
    return Outcome.Done;
  }

  insertCell(length: number, value: number, end: End, _tray: RecordBuffer | undefined): void {
    const node = this.createNode(length, value, end);
    if (end === End.First) this.linkFirst(node);
    else this.linkLast(node);
  }

  leaving(end: End): number {
    return cellOf(this.region.words[end === End.First ? List.First : List.Last]);
  }

  removeCell(cell: number): void {
    this.unlink(cell - Node.Cell);
    this.committed = true;
    this.free(cell - Node.Cell);
  }

  remove(records: RecordBuffer, max: number, end: End): number {
    const w = this.region.words;
    const count = Math.min(max, w[List.Count]);
    for (let i = 0; i < count; i++) {
      const node = w[end === End.First ? List.First : List.Last];
      this.moveOut(node, records);
    }
    return count;
  }

  size(): number {
    return Atomics.load(this.region.words, List.Count);
  }

  knownElements(): number {
    return this.region.words[List.Count];
  }

  knownRoom(): number {
    return this.capacity - this.region.words[List.Count];
  }

  /** Inserts the record buffer's first record at the back, and leaves it unread. There must be memory. Returns its cell. */
  append(records: RecordBuffer): number {
    const node = this.createNode(records.words[records.read], this.heap.write(records), End.Last);
    this.linkLast(node);
    return node + Node.Cell;
  }

  seek(key: number, end: End): number {
    const w = this.region.words;
    const sign = end === End.First ? 1 : -1;
    const isBefore = (cell: number): boolean => cell !== 0 && sign * this.keyOf(cell) < sign * key;
    let cell = cellOf(w[end === End.First ? List.First : List.Last]);
    if (isBefore(cell) && isBefore(cellOf(w[List.Finger]))) cell = cellOf(w[List.Finger]);
    while (isBefore(cell)) cell = this.next(cell, end);
    return cell;
  }

  next(cell: number, end: End): number {
    return cellOf(this.region.words[cell - Node.Cell + (end === End.First ? Node.Next : Node.Previous)]);
  }

  discard(cell: number, end: End): number {
    const w = this.region.words;
    const node = cell - Node.Cell;
    const next = this.next(cell, end);
    w[List.Finger] = w[node + (end === End.First ? Node.Previous : Node.Next)];
    this.unlink(node);
    this.free(node);
    return next;
  }

  repair(): void {
    const w = this.region.words;
    let count = 0;
    let previous = 0;
    for (let node = w[List.First]; node !== 0; previous = node, node = w[node + Node.Next], count++) {
      w[node + Node.Previous] = previous;
    }
    w[List.Last] = previous;
    w[List.Count] = count;
    w[List.Finger] = 0;
  }

  mark(marker: Marker): void {
    const w = this.region.words;
    for (let node = w[List.First]; node !== 0; node = w[node + Node.Next]) {
      marker.run(node, Node.Words);
      marker.payload(node + Node.Cell);
    }
  }

  /** The size, for a holder of the lock. */
  protected count(): number {
    return this.region.words[List.Count];
  }

  protected hasMemoryFor(records: RecordBuffer): boolean {
    return this.heap.has(payloadCost(records.words[records.read]) + Node.Words);
  }

  /** An unlinked node with this cell, and a key for `end`. */
  protected createNode(length: number, value: number, end: End): number {
    const { words: w, floats } = this.region;
    const node = this.heap.allocateNode();
    w[node + (Node.Cell + Cell.Length)] = length;
    w[node + (Node.Cell + Cell.Value)] = value;
    const key = end === End.First ? --floats[List.LowKey >> 1] : ++floats[List.HighKey >> 1];
    floats[(node + (Node.Cell + Cell.Key)) >> 1] = key;
    return node;
  }

  protected linkLast(node: number): void {
    const w = this.region.words;
    const last = w[List.Last];
    w[node + Node.Next] = 0;
    w[node + Node.Previous] = last;
    w[last === 0 ? List.First : last + Node.Next] = node; // commit
    w[List.Last] = node;
    w[List.Count]++;
  }

  private linkFirst(node: number): void {
    const w = this.region.words;
    const first = w[List.First];
    w[node + Node.Next] = first;
    w[node + Node.Previous] = 0;
    w[List.First] = node; // commit
    w[first === 0 ? List.Last : first + Node.Previous] = node;
    w[List.Count]++;
  }

  protected moveOut(node: number, records: RecordBuffer): void {
    this.heap.read(node + Node.Cell, records);
    this.unlink(node);
    records.removed++;
    this.free(node);
  }

  private unlink(node: number): void {
    const w = this.region.words;
    const next = w[node + Node.Next];
    const previous = w[node + Node.Previous];
    w[previous === 0 ? List.First : previous + Node.Next] = next; // commit
    w[next === 0 ? List.Last : next + Node.Previous] = previous;
    w[List.Count]--;
    if (w[List.Finger] === node) w[List.Finger] = 0;
  }

  private free(node: number): void {
    // In the order of allocation, so that the two join.
    this.heap.freePayload(node + Node.Cell);
    this.heap.free(node, Node.Words);
  }
}

function cellOf(node: number): number {
  return node === 0 ? 0 : node + Node.Cell;
}
