import type { SharedMemory } from "../../attach/attachment.js";
import type { End } from "../../attach/end.js";
import type { Marker } from "../heap/heap.js";
import { LinkedNodes } from "./linked-nodes.js";
import { Store } from "./store.js";

/** A store with one lock, whose elements enter and leave at either end of a list. */
export class LinkedStore extends Store {
  protected readonly list: LinkedNodes = new LinkedNodes(this.region, this.heap);

  constructor(memory: SharedMemory, capacity = memory.capacity) {
    super(memory, false, capacity);
  }

  protected link(length: number, value: number, end: End): void {
    this.list.link(this.list.create(length, value, end), end);
  }

  head(end: End): number {
    return this.list.at(end);
  }

  protected unlink(cell: number): void {
    this.list.unlink(cell);
  }

  protected free(cell: number): void {
    this.list.free(cell);
  }

  seek(key: number, end: End): number {
    return this.list.seek(key, end);
  }

  next(cell: number, end: End): number {
    return this.list.next(cell, end);
  }

  protected discard(cell: number, end: End): number {
    const next = this.list.cut(cell, end);
    this.list.free(cell);
    return next;
  }

  repair(): number {
    return this.list.repair();
  }

  mark(marker: Marker): void {
    this.list.mark(marker);
  }
}
