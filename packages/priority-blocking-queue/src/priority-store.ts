import { compareNatural, type Comparator } from "@threadq/queue-api";
import {
  Area,
  Cell,
  checkRank,
  Node,
  RankedStore,
  RecordBuffer,
  runGuarded,
  type Coder,
  type OutcomeOrError,
  type SharedMemory,
} from "@threadq/shared-memory-core/internal";
import { isRankExact, KINDS } from "./natural-ranks.js";

/** The word that holds the kind of all the elements, if there are any. */
const KIND = Area.ColdState;

const enum Cache {
  Entries = 1024,
  LongestPayload = 512,
}

/** Decodes the elements whose ranks cannot order them. Under `compare` all ranks are equal. */
export class PriorityStore<E> extends RankedStore {
  private records: RecordBuffer | undefined = undefined;
  /** Sifting meets the same elements again and again. A key is never reused, so an entry is never wrong. */
  private readonly cache: ({ key: number; element: E } | undefined)[] = [];

  constructor(
    memory: SharedMemory,
    private readonly coder: Coder<E>,
    private readonly compare: Comparator<E> | undefined,
  ) {
    super(memory);
  }

  protected override prepare(length: number, records: RecordBuffer): OutcomeOrError {
    const kind = records.firstKind();
    const held = this.region.words[KIND];
    if (kind !== held && this.count() > 0) {
      return new TypeError(
        `A ${KINDS[kind]} has no natural order among the ${KINDS[held]}s in the queue. ` +
          "Keep to one kind, or give the queue a priority or compare option.",
      );
    }
    if (kind !== held) this.region.words[KIND] = kind;
    return super.prepare(length, records);
  }

  protected override addToIndex(cell: number): void {
    if (this.decodesTies()) this.index.addNow(cell - Node.Cell, this.rankOf(cell));
    else super.addToIndex(cell);
  }

  /**
   * Sifting may throw if it decodes, and a call that throws must remove nothing. So then it comes before the commit.
   */
  protected override unlink(cell: number): void {
    if (this.decodesTies()) this.index.dropTop(this.count());
    super.unlink(cell);
  }

  protected override free(cell: number): void {
    if (this.decodesTies()) this.list.free(cell);
    else super.free(cell);
  }

  override copy(cell: number, records: RecordBuffer): void {
    this.heap.copy(cell, records);
    records.rankLast(this.rankOf(cell), this.region.words[KIND]);
  }

  override winsTie(node: number, other: number): boolean {
    const order = this.decodesTies() ? this.order(node + Node.Cell, other + Node.Cell) : 0;
    return order === 0 ? super.winsTie(node, other) : order < 0;
  }

  private decodesTies(): boolean {
    return this.compare !== undefined || !isRankExact(this.region.words[KIND]);
  }

  private order(a: number, b: number): number {
    const compare: Comparator<E> = this.compare ?? compareNatural;
    return runGuarded(() => checkRank(compare(this.decode(a), this.decode(b)), "compare"));
  }

  private decode(cell: number): E {
    const key = this.keyOf(cell);
    const cached = this.cache[key % Cache.Entries];
    if (cached?.key === key) return cached.element;
    const small = this.region.words[cell + Cell.Length] <= Cache.LongestPayload;
    const records = small ? (this.records ??= new RecordBuffer()) : new RecordBuffer();
    records.reset();
    this.heap.copy(cell, records);
    const element = this.coder.unpack(records);
    if (small) this.cache[key % Cache.Entries] = { key, element };
    return element;
  }
}
