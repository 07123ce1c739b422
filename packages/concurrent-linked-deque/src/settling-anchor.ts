import { End } from "@threadq/shared-memory-core/internal";
import { Anchor, State } from "./anchor.js";
import { inward, Link, outward } from "./links.js";

/** The anchor, with the means to finish any thread's last commit. The protocol is at the top of deque-list.ts. */
export class SettlingAnchor extends Anchor {
  /** The anchor as this attachment last settled it, which saves checking one's own work. */
  private settledState: number = State.Empty;
  private settledVersion = 0;

  /** Whether a link leads to a node that has not been released. */
  isReference(node: number, generation: number): boolean {
    return (generation & 1) === 1 && this.blocks.isLive(this.blocks.cover(node), generation);
  }

  /** Whether the node is in the deque. The answer is good if the anchor holds. */
  isElement(node: number, generation: number): boolean {
    const { blocks } = this;
    if (!blocks.isLive(node, generation)) return false;
    if (node === this.end(End.First)) return true;
    const previous = blocks.words[node + Link.Previous];
    if (!this.isReference(previous, blocks.words[node + Link.Previous + 1])) return false;
    return blocks.words[previous + Link.Next] === node && blocks.words[previous + Link.Next + 1] === generation;
  }

  /** Reads the anchor, and returns once the state that it read is settled or out of date. */
  observe(): void {
    do this.read();
    while ((this.version !== this.settledVersion || this.state !== this.settledState) && !this.settle());
  }

  /**
   * Stands in for {@link observe} before a commit, if this attachment settled the last one and an element is left. It
   * is as if the anchor had been read then, so the state may be out of date, but is settled.
   */
  resume(): boolean {
    const { settledState: state, settledVersion: version } = this;
    if (state === State.Empty || !this.looksLike(state, version)) return false;
    this.state = state;
    this.version = version;
    return true;
  }

  /** Says that this thread has settled its own commit. */
  noteSettled(): void {
    this.settledState = this.state;
    this.settledVersion = this.version;
  }

  /** Returns false if the anchor must be read again. */
  private settle(): boolean {
    const { state } = this;
    const node = this.blocks.cover(state & State.Node);
    const side = state & State.Front ? End.First : End.Last;
    if (state & State.Pushed) return this.finishPush(node, side);
    if (state & State.Popped) return this.finishPop(node, side);
    return node === 0 || (state & State.Both) !== 0 || this.finishUnlink(node);
  }

  private finishPush(node: number, side: End): boolean {
    const { blocks } = this;
    const joint = blocks.cover(blocks.words[node + outward(side)]);
    const generation = blocks.generation(joint);
    const link = blocks.cover(blocks.words[joint + inward(side)]) + outward(side);
    blocks.load(link);
    const { low, high } = blocks;
    if (low === joint && high === generation) return true;
    if (!this.holds()) return false;
    blocks.swap(link, low, high, joint, generation);
    return true;
  }

  private finishPop(end: number, side: End): boolean {
    const { blocks } = this;
    blocks.load(end + outward(side));
    const { low, high } = blocks;
    if (!this.isReference(low, high)) return true;
    if (!this.holds()) return false;
    this.releaseOutwards(low, high, side);
    return true;
  }

  /** The innermost node goes last, so that its release shows that all are released. */
  private releaseOutwards(node: number, generation: number, side: End): void {
    const { blocks } = this;
    blocks.load(node + outward(side));
    const { low, high } = blocks;
    if (!blocks.isLive(node, generation)) return;
    if (this.isReference(low, high)) this.releaseOutwards(low, high, side);
    blocks.release(node, generation);
  }

  /**
   * The node is not released until the idle state has committed, so its links can be trusted while the anchor holds.
   */
  finishUnlink(node: number): boolean {
    const { blocks } = this;
    const { words } = blocks;
    const generation = blocks.generation(node);
    const previous = words[node + Link.Previous];
    const previousGeneration = words[node + Link.Previous + 1];
    const next = words[node + Link.Next];
    const nextGeneration = words[node + Link.Next + 1];
    if (!this.holds()) return false;
    blocks.swap(blocks.cover(previous) + Link.Next, node, generation, next, nextGeneration);
    blocks.swap(blocks.cover(next) + Link.Previous, node, generation, previous, previousGeneration);
    return this.commit(0, 1);
  }
}
