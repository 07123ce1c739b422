/*
 * The queue of Michael and Scott (1996), with removal from the middle as in the lists of Harris (2001) and Michael
 * (2002). Nodes are singly linked from a root that is never removed. An element is removed by setting the taken bit in
 * its node's own link; unlinking the node comes afterwards, and any thread that passes may do it.
 *
 * Invariants
 * - Nodes are linked only after the last one, each with a greater key.
 * - The last node stays linked, taken or not, and it alone has a blank link: 0, and the number after its generation.
 * - The link of a taken node changes only from blank to a successor. So a node is unlinked only from a predecessor
 *   that is not taken, and a link that is followed from a removed node skips nothing.
 * - All nodes before an attachment's head are taken. So the run that it has passed can only be unlinked from the root,
 *   and is still linked if the root leads to its first node.
 * - The tail is only a hint. If its node has been released, the search for the last node starts at the root.
 *
 * Linearization points
 * - An insertion: the compare-exchange that fills the blank link.
 * - A removal: the compare-exchange that sets the taken bit. All earlier nodes are taken, or were seen not to match.
 * - A `peek` or `contains` that finds something: the load that shows the node not taken.
 * - A call that finds nothing: the load that shows a blank link.
 *
 * Why reuse is safe
 * A link holds its target's generation, and a blank one its own node's. A node's successors were all linked after it,
 * so no link ever has the same value twice, even in a later use of its block: a late compare-exchange fails. A payload
 * is copied before the taken bit is set, and the copy is kept only if that succeeds.
 */
import { End, NodeCursor, NodeList, pause, RecordBuffer, type Attachment } from "@threadq/shared-memory-core/internal";

export const enum Word {
  /** A reference to a node near the back. It lies 128 bytes from the root's link, which consumers write. */
  Tail = 48,
  /** A block outside the heap, whose generation and key are 0 for ever. */
  Root = 64,
  /** The link's offset in a block. */
  Next = 14,
}

const enum Link {
  Taken = 1,
}

/** In elements. */
export const enum Period {
  /** A lone producer needs no tail, and publishes one only this often. */
  Tail = 16,
  /** A consumer keeps its own place, and unlinks the nodes behind it only this often. */
  Unlink = 32,
}

export class QueueList extends NodeList {
  /** A node before which all are taken, or 0. */
  private head = 0;
  private headGeneration = 0;
  /** References to the consecutive nodes before {@link head} that this attachment has passed and not unlinked. */
  private readonly run = new Int32Array(2 * Period.Unlink);
  private runEnd = 0;
  /** The taken last node at which {@link next} last stopped, or 0. */
  private remnant = 0;
  /** The last node, when this attachment last knew it. */
  private last: number = Word.Root;
  private lastGeneration = 0;

  constructor(attachment: Attachment<unknown>) {
    super(attachment, Word.Next);
    if (!attachment.isNew) return;
    this.blocks.store(Word.Root + Word.Next, 0, 1);
    this.blocks.store(Word.Tail, Word.Root, 0);
  }

  protected link(_side: End, count: number): void {
    const { blocks, nodes } = this;
    const final = nodes[count - 1];
    for (let i = 1; i < count; i++) blocks.setLink(nodes[i - 1] + Word.Next, nodes[i]);
    if (count > 1) this.blank(final, 0);

    // A lone node has its blank link already, and has most likely had its first try, in `linkOne`.
    if (count === 1) this.findLast();
    for (let failures = count === 1 ? 1 : 0; ; failures++) {
      const key = blocks.key(this.last);
      for (let i = 0; i < count; i++) blocks.setKey(nodes[i], key + i + 1);
      if (this.append(nodes[0], final, count, key)) return;
      // The first failure shows only that somebody has inserted since this attachment did.
      if (failures > 0) pause(this.backoff.fail());
      this.findLast();
    }
  }

  protected linkOne(_side: End, node: number): boolean {
    const { blocks } = this;
    const key = blocks.key(this.last);
    blocks.setKey(node, key + 1);
    this.blank(node, 0);
    return this.append(node, node, 1, key);
  }

  private blank(node: number, taken: number): void {
    this.blocks.store(node + Word.Next, taken, (this.blocks.generation(node) + 1) | 0);
  }

  /** Tries once to link `count` nodes, from `first` to `final`, after {@link last}, whose key is given. */
  private append(first: number, final: number, count: number, key: number): boolean {
    const { blocks } = this;
    const link = this.last + Word.Next;
    const taken = blocks.words[link] & Link.Taken;
    const finalGeneration = blocks.generation(final);
    if (!blocks.swap(link, taken, (this.lastGeneration + 1) | 0, first | taken, blocks.generation(first))) return false;
    this.linked = count;
    this.last = final;
    this.lastGeneration = finalGeneration;
    this.backoff.succeed();
    if ((key & (Period.Tail - 1)) + count >= Period.Tail) blocks.store(Word.Tail, final, finalGeneration);
    return true;
  }

  /** Each node has its own taken bit, so it takes one at a time. */
  take(_side: End, _max: number, records: RecordBuffer): number {
    const { blocks } = this;
    for (;;) {
      if (this.head === 0 && !this.startAtRoot()) return 0;
      const { head, headGeneration } = this;
      blocks.load(blocks.cover(head) + Word.Next);
      const { low, high } = blocks;
      if (!blocks.isLive(head, headGeneration)) this.head = 0;
      else if (low === Link.Taken) return 0;
      else if (low & Link.Taken) this.pass(low ^ Link.Taken, high);
      else {
        const { write } = records;
        blocks.read(head, headGeneration, records);
        if (this.takeHead(low, high)) return 1;
        records.write = write;
        records.count--;
      }
    }
  }

  takeInteger(): number | undefined {
    const { blocks, head } = this;
    if (head === 0) return undefined;
    const value = blocks.integer(blocks.cover(head));
    if (value === undefined) return undefined;
    blocks.load(head + Word.Next);
    const { low, high } = blocks;
    if ((low & Link.Taken) !== 0 || !blocks.isLive(head, this.headGeneration)) return undefined;
    return this.takeHead(low, high) ? value : undefined;
  }

  /** Tries once to set the taken bit of the head, whose link was read as given. */
  private takeHead(low: number, high: number): boolean {
    if (!this.blocks.swap(this.head + Word.Next, low, high, low | Link.Taken, high)) {
      pause(this.backoff.fail());
      return false;
    }
    try {
      if (low !== 0) this.pass(low, high);
      this.backoff.succeed();
    } catch {
      // The element must be delivered. The next call passes its node.
    }
    return true;
  }

  private startAtRoot(): boolean {
    const { blocks } = this;
    blocks.load(Word.Root + Word.Next);
    this.head = blocks.low;
    this.headGeneration = blocks.high;
    this.runEnd = 0;
    return this.head !== 0;
  }

  /** Moves the head from a taken node to its successor, and now and then unlinks all that it has passed. */
  private pass(successor: number, generation: number): void {
    const { blocks, run, head } = this;
    // Unless this ends well, the next removal starts again from the root, with no run.
    this.head = 0;
    run[this.runEnd++] = head;
    run[this.runEnd++] = this.headGeneration;
    if ((this.runEnd === 2 * Period.Unlink || blocks.isLong(head)) && !this.unlinkRun(successor, generation)) return;
    this.head = successor;
    this.headGeneration = generation;
  }

  private unlinkRun(successor: number, generation: number): boolean {
    const { blocks, run } = this;
    if (!blocks.swap(Word.Root + Word.Next, run[0], run[1], successor, generation)) return false;
    try {
      for (let i = 0; i < this.runEnd; i += 2) blocks.release(run[i], run[i + 1]);
    } catch {
      this.stranding[this.stranding.length] = this;
    }
    this.runEnd = 0;
    return true;
  }

  /** It unlinks the taken nodes that it meets. */
  next(from: number, fromGeneration: number): number {
    const { blocks } = this;
    const link = (from || Word.Root) + Word.Next;
    for (;;) {
      blocks.load(link);
      const { low: node, high: generation } = blocks;
      if (from !== 0 && (node & Link.Taken || !blocks.isLive(from, fromGeneration))) return -1;
      if (node === 0) return (this.remnant = 0);
      blocks.load(blocks.cover(node) + Word.Next);
      const { low, high } = blocks;
      if (!blocks.isLive(node, generation)) continue;
      if ((low & Link.Taken) === 0) {
        this.found = generation;
        return node;
      }
      if (low === Link.Taken) {
        this.remnant = node;
        return 0;
      }
      if (!blocks.swap(link, node, generation, low ^ Link.Taken, high)) continue;
      try {
        blocks.release(node, generation);
      } catch (error) {
        this.stranding[this.stranding.length] = this;
        throw error;
      }
    }
  }

  cursor(): NodeCursor {
    for (const { blocks } = this; ;) {
      this.findLast();
      const limit = blocks.key(this.last);
      if (blocks.confirm(this.last, this.lastGeneration)) return new NodeCursor(this, End.First, 0, limit);
    }
  }

  remove({ node, generation, previous, previousGeneration }: NodeCursor): boolean {
    this.recover();
    for (const { blocks } = this; ;) {
      blocks.load(node + Word.Next);
      const { low, high } = blocks;
      if (low & Link.Taken || !blocks.isLive(node, generation)) return false;
      if (blocks.swap(node + Word.Next, low, high, low | Link.Taken, high)) break;
    }
    try {
      this.next(previous, previousGeneration);
    } catch {
      // The removal must be reported. Whoever passes next unlinks the node.
    }
    return true;
  }

  /** The cursor has no limit: only at the true end has it seen all that the queue holds at one moment. */
  search(_side: End, records: RecordBuffer, matches: () => boolean, removes: boolean): boolean {
    const cursor = new NodeCursor(this, End.First, 0, Infinity);
    while (cursor.find(records, matches)) if (!removes || this.remove(cursor)) return true;
    return false;
  }

  trace(visit: (node: number) => void): void {
    this.remnant = 0;
    for (const cursor = this.cursor(); cursor.advance();) visit(cursor.node);
    if (this.remnant !== 0) visit(this.remnant);
  }

  /** A taken last node may hold a long payload. Linking an empty, taken node behind it lets it be unlinked. */
  protected override tidy(): void {
    const { blocks, allocator } = this;
    this.next(0, 0);
    this.findLast();
    if ((blocks.words[this.last + Word.Next] & Link.Taken) === 0 || !blocks.hasChain(this.last)) return;
    const records = new RecordBuffer();
    records.addInteger(0);
    const filler = allocator.allocate(records);
    if (filler === 0) return;
    this.blank(filler, Link.Taken);
    this.nodes[0] = filler;
    this.link(End.Last, 1);
    allocator.unpin(filler);
    this.trace(() => {});
  }

  private findLast(): void {
    const { blocks } = this;
    blocks.load(Word.Tail);
    let { low: node, high: generation } = blocks;
    for (let steps = 0; ; steps++) {
      blocks.load(blocks.cover(node) + Word.Next);
      const successor = blocks.low & ~Link.Taken;
      if (!blocks.isLive(node, generation)) {
        node = Word.Root;
        generation = 0;
      } else if (successor !== 0) {
        node = successor;
        generation = blocks.high;
      } else {
        if (steps > 1) blocks.store(Word.Tail, node, generation);
        this.last = node;
        this.lastGeneration = generation;
        return;
      }
    }
  }
}
