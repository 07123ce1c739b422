import type { End, NodeList } from "@threadq/shared-memory-core/internal";

export const enum Word {
  /** A state and a version. */
  Anchor = 64,
  /** For each side, its end node and the version that saved it. It counts only if the state does not name that end. */
  Ends = 66,
  /** About how often the version has passed a multiple of 2³⁰. */
  Laps = 70,
}

/**
 * A state is a node and these bits. With neither `Front` nor `Back`, the node is being unlinked from the middle, or is
 * 0 once that is done.
 */
export const enum State {
  /** The node is the first. */
  Front = 1,
  /** The node is the last. */
  Back = 2,
  Both = 3,
  /** Both ends are 0. */
  Empty = Both,
  /** The node was just pushed, and its neighbour may not link to it yet. */
  Pushed = 4,
  /** The nodes beyond this one were just popped, and may not be released yet. */
  Popped = 8,
  Node = ~15,
}

/**
 * The one word through which every change to the deque commits, and what this thread last read of it.
 *
 * Both ends and a version that is safe from wrapping do not fit into 64 bits. So the anchor names only the end that
 * changed last, and that end is saved beside it before a change elsewhere commits. A run of calls at one end saves
 * nothing.
 */
export class Anchor {
  state = 0;
  version = 0;

  constructor(
    protected readonly blocks: NodeList["blocks"],
    isNew: boolean,
  ) {
    if (isNew) blocks.store(Word.Anchor, State.Empty, 0);
  }

  read(): void {
    const { blocks } = this;
    blocks.load(Word.Anchor);
    this.state = blocks.low;
    this.version = blocks.high;
  }

  /** Whether the anchor seems to be as given. The reads are plain, so only a commit can confirm it. */
  protected looksLike(state: number, version: number): boolean {
    const { words } = this.blocks;
    return words[Word.Anchor] === state && words[Word.Anchor + 1] === version;
  }

  /** Whether nothing has committed since {@link read}, so that all reads since then belong together. */
  holds(): boolean {
    const { state, version } = this;
    return this.blocks.swap(Word.Anchor, state, version, state, version);
  }

  /** The node at one side, or 0. */
  end(side: End): number {
    const { blocks, state } = this;
    return blocks.cover(state & (State.Front << side) ? state & State.Node : blocks.words[Word.Ends + 2 * side]);
  }

  /** The version as a number that does not wrap. Every push asks for it, which keeps the laps up to date. */
  serial(): number {
    const { words } = this.blocks;
    const laps = words[Word.Laps];
    const ahead = (this.version - (laps << 30)) | 0;
    if (ahead >= 2 ** 30) Atomics.compareExchange(words, Word.Laps, laps, laps + 1);
    return laps * 2 ** 30 + ahead;
  }

  /** Replaces the state and adds `steps` to the version, unless something has committed since {@link read}. */
  commit(state: number, steps: number): boolean {
    const unsaved = this.state & ~state & State.Both;
    if (unsaved !== 0 && !this.saveEnds(unsaved)) return false;
    const version = (this.version + steps) | 0;
    if (!this.blocks.swap(Word.Anchor, this.state, this.version, state, version)) return false;
    this.state = state;
    this.version = version;
    return true;
  }

  private saveEnds(ends: number): boolean {
    return (!(ends & State.Front) || this.save(Word.Ends)) && (!(ends & State.Back) || this.save(Word.Ends + 2));
  }

  /** It writes the version even if the node is the same, so that a save left over from an older state fails. */
  private save(at: number): boolean {
    const { blocks, state, version } = this;
    const node = state & State.Node;
    blocks.load(at);
    const { low, high } = blocks;
    if (low === node && high === version) return true;
    blocks.load(Word.Anchor);
    return blocks.low === state && blocks.high === version && blocks.swap(at, low, high, node, version);
  }
}
