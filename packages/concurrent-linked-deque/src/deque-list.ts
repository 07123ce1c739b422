/*
 * Michael's CAS-based deque (2003), extended to removal from the middle. Every change commits by one compare-exchange
 * on the anchor, whose new state tells what remains to be done. Whoever reads the anchor next finishes that first, and
 * the deque is then settled.
 *
 * | change | commit names | settling                                                     |
 * | ------ | ------------ | ------------------------------------------------------------ |
 * | push   | the new end  | link the old end to the new nodes                            |
 * | pop    | the new end  | release the nodes beyond it, outermost first                 |
 * | unlink | the node     | link its neighbours to each other, and commit an idle state  |
 *
 * Invariants of a settled deque
 * - The nodes from one end to the other are doubly linked, and are exactly the elements.
 * - The outer link of an end is no live reference. So a node is an element if and only if it is the first, or the node
 *   before it links back to it.
 * - A key is the serial number of the node's push, negated at the front. Keys thus ascend and never recur.
 *
 * Linearization points
 * - An insertion or a removal: its commit.
 * - A `peek`, or a call that finds nothing: the read of the anchor, which is checked to hold after all other reads.
 * - A `contains` that finds something: any moment of the call at which the node was an element.
 *
 * Why reuse is safe
 * A commit succeeds only if the version has not changed, and so vouches for all that was read before it, payloads
 * included. A helper's compare-exchange on a link expects a blank, or a reference to a node that has left for good.
 * Neither is ever written again, so a late helper fails. A blank has an even number in place of a generation: the one
 * after the generation that its own block had when it was written.
 */
import {
  End,
  NodeCursor,
  NodeList,
  pause,
  type Attachment,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";
import { State } from "./anchor.js";
import { inward, Link, opposite, outward } from "./links.js";
import { SettlingAnchor } from "./settling-anchor.js";

/** A thread that has work makes a call at least once in this many turns of `pause`. */
const BUSY_CALL = 400;

export class DequeList extends NodeList {
  /** The outermost node that this attachment last pushed. */
  pushed = 0;
  pushedGeneration = 0;
  pushedKey = 0;
  private readonly anchor: SettlingAnchor;
  /** The generations of the {@link nodes} that the current call is removing. */
  private readonly generations = new Int32Array(this.nodes.length);
  /** How many nodes a pop tries for. Long batches lose every race, so it shrinks under contention. */
  private stride = this.nodes.length;

  constructor(attachment: Attachment<unknown>) {
    super(attachment, Link.Previous);
    this.anchor = new SettlingAnchor(this.blocks, attachment.isNew);
  }

  protected link(side: End, count: number): void {
    const { anchor, blocks, nodes } = this;
    const node = nodes[count - 1];
    const sign = 2 * side - 1;
    this.pushed = node;
    this.pushedGeneration = blocks.generation(node);
    for (let i = 1; i < count; i++) {
      blocks.setLink(nodes[i - 1] + outward(side), nodes[i]);
      blocks.setLink(nodes[i] + inward(side), nodes[i - 1]);
    }

    for (let done = 0; done < count;) {
      anchor.observe();
      const serial = anchor.serial() - done;
      for (let i = done; i < count; i++) blocks.setKey(nodes[i], sign * (serial + i + 1));
      this.pushedKey = sign * (serial + count);
      if (anchor.state !== State.Empty) {
        if (this.push(side, nodes[done], node, count - done)) return;
      } else if (this.pushAlone(nodes[done])) {
        this.linked = ++done;
        continue;
      } else if (done + 1 < count) {
        blocks.setLink(nodes[done] + outward(side), nodes[done + 1]);
      }
      this.standAside();
    }
  }

  protected linkOne(side: End, node: number): boolean {
    const { anchor, blocks } = this;
    if (!anchor.resume()) return false;
    this.pushed = node;
    this.pushedGeneration = blocks.generation(node);
    this.pushedKey = (2 * side - 1) * (anchor.serial() + 1);
    blocks.setKey(node, this.pushedKey);
    if (this.push(side, node, node, 1)) return true;
    this.standAside();
    return false;
  }

  /** Tries once to push `count` nodes, which are linked together from the innermost, `joint`, to `node`. */
  private push(side: End, joint: number, node: number, count: number): boolean {
    const { anchor, blocks } = this;
    const generation = blocks.generation(joint);
    const end = anchor.end(side);
    const link = end + outward(side);
    const low = blocks.words[link];
    const high = blocks.words[link + 1];
    blocks.setLink(joint + inward(side), end);
    // Helpers find the joint in the first half of this blank.
    blocks.store(node + outward(side), joint, (blocks.generation(node) + 1) | 0);
    if (!anchor.commit(node | (State.Front << side) | State.Pushed, count)) return false;
    this.linked += count;
    blocks.swap(link, low, high, joint, generation);
    this.noteSuccess();
    return true;
  }

  /** Tries once to make a node both ends of the empty deque. A state names one node, so a batch must start so too. */
  private pushAlone(node: number): boolean {
    const { blocks } = this;
    const blank = (blocks.generation(node) + 1) | 0;
    for (let link = node + Link.Previous; link <= node + Link.Next; link += 2) {
      // A blank from an earlier use may stay, unless it is so old that the generation could come round to it.
      const age = (blank - blocks.words[link + 1]) >>> 0;
      if (age & 1 || age >= 2 ** 30) blocks.store(link, 0, blank);
    }
    return this.anchor.commit(node | State.Both, 1);
  }

  take(side: End, max: number, records: RecordBuffer): number {
    const { anchor, blocks, nodes, generations } = this;
    const { write, count: held } = records;
    for (; ; this.standAside()) {
      anchor.observe();
      if (anchor.state === State.Empty) return 0;
      let node = anchor.end(side);
      if (blocks.isLong(node)) {
        if (this.takeLong(side, node, records)) return 1;
      } else if (node !== 0) {
        const limit = Math.min(max, this.stride);
        const far = anchor.end(opposite(side));
        let count = 0;
        // The last element goes alone: an empty state names no node from which a helper could find the others.
        do {
          blocks.readShort(node, records);
          nodes[count] = node;
          generations[count++] = blocks.generation(node);
          node = node === far ? 0 : blocks.cover(blocks.words[node + inward(side)]);
        } while (count < limit && node !== 0 && node !== far && !blocks.isLong(node));
        this.stride = Math.min(this.stride * 2, nodes.length);
        if (this.pop(side, node, count)) return count;
        this.stride = (count + 1) >> 1;
      }
      records.write = write;
      records.count = held;
    }
  }

  takeInteger(side: End): number | undefined {
    const { anchor, blocks } = this;
    if (!anchor.resume()) return undefined;
    const node = anchor.end(side);
    const value = blocks.integer(node);
    if (value === undefined || node === anchor.end(opposite(side))) return undefined;
    const generation = blocks.generation(node);
    if (!anchor.commit(blocks.words[node + inward(side)] | (State.Front << side) | State.Popped, 1)) {
      this.standAside();
      return undefined;
    }
    try {
      blocks.release(node, generation);
      this.noteSuccess();
    } catch {
      // The element must be delivered. The next call settles the pop.
    }
    return value;
  }

  /** Copies the payload once, however many calls at the other end commit meanwhile. */
  private takeLong(side: End, node: number, records: RecordBuffer): boolean {
    const { anchor, blocks } = this;
    const generation = blocks.generation(node);
    if (!anchor.holds()) return false;
    blocks.read(node, generation, records);
    for (;;) {
      anchor.observe();
      if (anchor.end(side) !== node || !blocks.isLive(node, generation)) return false;
      if (this.unlink(node, generation)) return true;
    }
  }

  /** Commits the removal of the first `count` of {@link nodes}, which leaves `end` at that side. */
  private pop(side: End, end: number, count: number): boolean {
    const { anchor, blocks, nodes, generations } = this;
    if (!anchor.commit(end === 0 ? State.Empty : end | (State.Front << side) | State.Popped, 1)) return false;
    try {
      for (let i = 0; i < count; i++) blocks.release(nodes[i], generations[i]);
      this.noteSuccess();
    } catch {
      this.stranding[this.stranding.length] = this;
    }
    return true;
  }

  /** Tries once to remove a node that is an element in the state last observed. */
  private unlink(node: number, generation: number): boolean {
    const { anchor, blocks } = this;
    const isFirst = node === anchor.end(End.First);
    const isLast = node === anchor.end(End.Last);
    if (isFirst || isLast) {
      const side = isFirst ? End.First : End.Last;
      this.nodes[0] = node;
      this.generations[0] = generation;
      return this.pop(side, isFirst && isLast ? 0 : blocks.words[node + inward(side)], 1);
    }
    if (!anchor.commit(node, 1)) return false;
    try {
      if (!anchor.finishUnlink(node)) anchor.observe();
      blocks.release(node, generation);
    } catch {
      this.stranding[this.stranding.length] = this;
    }
    return true;
  }

  remove({ node, generation }: Pick<NodeCursor, "node" | "generation">): boolean {
    this.recover();
    for (const { anchor } = this; ; this.standAside()) {
      anchor.observe();
      if (anchor.isElement(node, generation)) {
        if (this.unlink(node, generation)) return true;
      } else if (!this.blocks.isLive(node, generation) || anchor.holds()) return false;
    }
  }

  next(from: number, fromGeneration: number, side: End): number {
    const { anchor, blocks } = this;
    while (from !== 0) {
      blocks.load(from + inward(side));
      const { low, high } = blocks;
      if (!blocks.isLive(from, fromGeneration)) return -1;
      if (anchor.isReference(low, high)) {
        this.found = high;
        return low;
      }
      anchor.observe();
      const isElement = anchor.isElement(from, fromGeneration);
      if ((!isElement || from === anchor.end(opposite(side))) && anchor.holds()) return isElement ? 0 : -1;
    }
    for (;;) {
      anchor.observe();
      if (anchor.state === State.Empty) return 0;
      const node = anchor.end(side);
      this.found = blocks.generation(node);
      if (anchor.holds()) return node;
    }
  }

  cursor(side: End): NodeCursor {
    this.anchor.observe();
    const serial = this.anchor.serial();
    return new NodeCursor(this, side, -serial - 1, serial);
  }

  /**
   * Elements may be pushed behind the search. So its answer stands only in a state where it has seen all that lies
   * nearer to `side`. If it has not, a further cursor covers the newcomers and the older cursors wait.
   */
  search(side: End, records: RecordBuffer, matches: () => boolean, removes: boolean): boolean {
    const { anchor, blocks } = this;
    const sign = 1 - 2 * side;
    this.recover();
    anchor.observe();
    let floor = -anchor.serial() - 1;
    const walks = [{ cursor: new NodeCursor(this, side, floor, Infinity), matched: false }];
    for (;;) {
      const walk = walks[walks.length - 1];
      const { cursor } = walk;
      if (!walk.matched) walk.matched = cursor.find(records, matches);
      if (walk.matched && !removes) return true;
      if (!walk.matched && walks.length > 1) {
        walks.pop();
        continue;
      }
      anchor.observe();
      if (anchor.state === State.Empty) return false;
      if (sign * blocks.key(anchor.end(side)) <= floor) {
        const limit = floor;
        floor = -anchor.serial() - 1;
        walks.push({ cursor: new NodeCursor(this, side, floor, limit), matched: false });
      } else if (!walk.matched) {
        if (sign * blocks.key(anchor.end(opposite(side))) <= cursor.rank && anchor.holds()) return false;
      } else if (anchor.isElement(cursor.node, cursor.generation)) {
        if (this.unlink(cursor.node, cursor.generation)) return true;
      } else if (anchor.holds()) walk.matched = false;
    }
  }

  trace(visit: (node: number) => void): void {
    for (const cursor = this.cursor(End.First); cursor.advance();) visit(cursor.node);
    // Helpers need a node that the walk missed until its removal is settled.
    this.anchor.observe();
  }

  /** A producer that loses to a consumer of the only element must not pause long: the winner has nothing more to do. */
  private standAside(): void {
    const { anchor } = this;
    const { version } = anchor;
    pause(this.backoff.fail());
    anchor.read();
    // One commit is the one that won the race.
    const calls = (anchor.version - version - 1) | 0;
    if (calls * BUSY_CALL < this.backoff.delay) this.backoff.shorten(8);
  }

  private noteSuccess(): void {
    this.backoff.succeed();
    this.anchor.noteSettled();
  }
}
