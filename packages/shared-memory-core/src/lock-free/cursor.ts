import type { RecordBuffer } from "@threadq/codec/internal";
import { End } from "../attach/end.js";
import type { Blocks } from "./blocks.js";

/** What a cursor needs of a `NodeList`. */
interface Walkable {
  readonly blocks: Blocks;
  readonly found: number;
  next(node: number, generation: number, side: End): number;
}

/**
 * A place in a list, which pins nothing. If its node is removed it steps back to the one before, and failing that
 * starts again from the side, passing over the keys that it has seen.
 *
 * Its ranks are the nodes' keys, negated if it starts from the back, so that they always ascend.
 */
export class NodeCursor {
  /** The element that {@link advance} last found. */
  node = 0;
  generation = 0;
  /** The node before the one that the walk has reached, or 0. */
  previous = 0;
  previousGeneration = 0;
  private reached = 0;
  private reachedGeneration = 0;

  /** Covers the ranks above `rank`, which then follows the walk, up to and including `limit`. */
  constructor(
    private readonly list: Walkable,
    private readonly side: End,
    public rank: number,
    private readonly limit: number,
  ) {}

  /** Moves to the next element, and makes it the only record of `records`. After false it may be called again. */
  advance(records?: RecordBuffer): boolean {
    const { list, side } = this;
    const { blocks } = list;
    for (;;) {
      const node = list.next(this.reached, this.reachedGeneration, side);
      if (node === 0) return false;
      if (node < 0) {
        this.reached = this.previous;
        this.reachedGeneration = this.previousGeneration;
        this.previous = 0;
        continue;
      }
      const generation = list.found;
      const rank = side === End.First ? blocks.key(node) : -blocks.key(node);
      if (records !== undefined && rank > this.rank && rank <= this.limit) {
        records.reset();
        blocks.read(node, generation, records);
      }
      if (!blocks.confirm(node, generation)) continue;
      if (rank > this.limit) return false;
      // A removed node may lead to the same dead end again, so a step that is taken twice leaves no way back.
      this.previous = rank > this.rank ? this.reached : 0;
      this.previousGeneration = this.reachedGeneration;
      this.reached = node;
      this.reachedGeneration = generation;
      if (rank > this.rank) {
        this.rank = rank;
        this.node = node;
        this.generation = generation;
        return true;
      }
    }
  }

  /** Advances to the next element that `matches`, which is handed each in `records`. */
  find(records: RecordBuffer, matches: () => boolean): boolean {
    while (this.advance(records)) if (matches()) return true;
    return false;
  }
}
