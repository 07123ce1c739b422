import { perThread } from "@threadq/blocking-api";
import type { RecordBuffer } from "@threadq/codec/internal";
import { queueError, QueueMemoryError } from "@threadq/queue-api";
import type { Attachment } from "../attach/attachment.js";
import type { End } from "../attach/end.js";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { Backoff } from "../threads/backoff.js";
import { useResource, type Resource } from "../threads/cut-short.js";
import { Allocator } from "./allocator.js";
import { Blocks } from "./blocks.js";
import type { NodeCursor } from "./cursor.js";
import { Limit } from "./layout.js";
import { PollPacer } from "./poll-pacer.js";
import type { Traceable } from "./sweep.js";

const enum Pause {
  Shortest = 256,
  Longest = 16_384,
}

const stranding = perThread<NodeList[]>(`stranding.${LAYOUT_VERSION}`, () => []);

/**
 * One attachment's means of running a lock-free algorithm on nodes. No method calls a user's code, except through the
 * `matches` of {@link NodeList.search}, so the fields can serve as scratch space.
 *
 * Any call can overflow the stack. So fields are valid at every call, a method that has committed its change returns
 * normally, and one that may have stranded blocks adds its list to {@link NodeList.stranding}, which takes no call.
 */
export abstract class NodeList implements Traceable, Resource {
  users = 0;
  readonly blocks: Blocks;
  readonly allocator: Allocator;
  /** The generation of the node that {@link next} last returned. */
  found = 0;
  /** The nodes that the current insertion has linked so far. It rises at the commit, before any further call. */
  linked = 0;
  readonly pacer = new PollPacer();
  /** The lists in which this thread may have stranded blocks. */
  protected readonly stranding = stranding;
  /** The loser of a race stands aside while the winner makes many calls at full speed. */
  protected readonly backoff = new Backoff(Pause.Shortest, Pause.Longest);
  /** The nodes that the current call is inserting or removing. */
  protected readonly nodes = new Int32Array(Limit.Batch);

  constructor(
    private readonly attachment: Attachment<unknown>,
    linksAt: number,
  ) {
    this.blocks = new Blocks(attachment.region, linksAt, attachment.heapStart);
    this.allocator = new Allocator(attachment, this.blocks, this);
  }

  /** Moves up to `max` elements, at least 1, from one side to `records`. Returns how many: 0 only if it was empty. */
  abstract take(side: End, max: number, records: RecordBuffer): number;

  /** Tries once to remove an integer from one side. Returns `undefined` if it fails or finds anything else. */
  abstract takeInteger(side: End): number | undefined;

  /**
   * The node after the given one, going away from `side`; the node at that side if `node` is 0. Returns 0 if there is
   * none, and -1 if the given node has been removed and leads nowhere.
   */
  abstract next(node: number, generation: number, side: End): number;

  /** A cursor over the elements that are there now. It does not meet later ones, so every traversal ends. */
  abstract cursor(side: End): NodeCursor;

  /** Removes the cursor's element, unless it is gone. */
  abstract remove(cursor: NodeCursor): boolean;

  /** Finds the element nearest to `side` that `matches`, which is handed each in `records`, and perhaps removes it. */
  abstract search(side: End, records: RecordBuffer, matches: () => boolean, removes: boolean): boolean;

  abstract trace(visit: (node: number) => void): void;

  /** Links the first `count` of {@link nodes} at one side, the first of them innermost. */
  protected abstract link(side: End, count: number): void;

  /** One try at linking one node. */
  protected abstract linkOne(side: End, node: number): boolean;

  /** Releases what removals have left linked. */
  protected tidy(): void {}

  /** Runs an operation on the list, so that {@link abandon} follows if it is cut short. */
  use<T>(operation: () => T): T {
    useResource(this);
    try {
      return operation();
    } finally {
      this.users--;
    }
  }

  abandon(): void {
    this.allocator.recover();
  }

  /** Takes back the blocks that exceptions have stranded in this thread. Call it before a change, never within one. */
  recover(): void {
    for (const lists = this.stranding; lists.length !== 0; lists.shift()) lists[0].allocator.recover();
  }

  /** Inserts one or more of `records` at one side. Even if it throws, {@link linked} tells how many. */
  insert(side: End, records: RecordBuffer): void {
    this.linked = 0;
    this.recover();
    const { allocator, nodes, stranding } = this;
    const length = records.words[records.read];
    let count = 0;
    try {
      for (let node = allocator.allocate(records) || this.allocateAgain(records); node !== 0;) {
        nodes[count++] = node;
        node = records.count > 0 && count < Limit.Batch ? allocator.allocate(records) : 0;
      }
      if (count === 1) this.insertNode(side, nodes[0]);
      else if (count > 1) {
        this.link(side, count);
        for (let i = 0; i < count; i++) allocator.unpin(nodes[i]);
      }
    } catch (error) {
      stranding[stranding.length] = this;
      if (count === 0 || this.linked < count) throw error;
    }
    if (count > 0) return;
    this.attachment.requireFit(length);
    throw queueError(QueueMemoryError, this.attachment.name);
  }

  /** Inserts an integer with no record buffer. Returns false for lack of memory, which {@link insert} may yet find. */
  insertInteger(side: End, value: number): boolean {
    this.linked = 0;
    this.recover();
    try {
      const node = this.allocator.allocateInteger(value);
      if (node !== 0) this.insertNode(side, node);
    } catch (error) {
      this.stranding[this.stranding.length] = this;
      if (this.linked === 0) throw error;
    }
    return this.linked !== 0;
  }

  /** Copies the element at one side to the empty `records`, if there is one. */
  peek(side: End, records: RecordBuffer): boolean {
    for (const { blocks } = this; ; records.reset()) {
      const node = this.next(0, 0, side);
      if (node === 0) return false;
      blocks.read(node, this.found, records);
      if (blocks.confirm(node, this.found)) return true;
    }
  }

  private insertNode(side: End, node: number): void {
    if (!this.linkOne(side, node)) {
      this.nodes[0] = node;
      this.link(side, 1);
    }
    this.allocator.unpin(node);
  }

  private allocateAgain(records: RecordBuffer): number {
    if (!this.allocator.fits(records.words[records.read])) return 0;
    // Even if this finds nothing to release, another thread may just have done so.
    try {
      this.tidy();
    } finally {
      // It may link a node of its own, which is no element.
      this.linked = 0;
    }
    return this.allocator.allocate(records);
  }
}
