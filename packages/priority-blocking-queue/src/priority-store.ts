import { compareNatural, type Comparator } from "@threadq/queue-api";
import {
  Cell,
  checkRank,
  RankedStore,
  RecordBuffer,
  runGuarded,
  type Coder,
  type StoreAttachment,
} from "@threadq/shared-memory-core/internal";
import { isRankExact, KINDS } from "./natural-ranks.js";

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
    attachment: StoreAttachment,
    private readonly coder: Coder<E>,
    private readonly compare: Comparator<E> | undefined,
  ) {
    super(attachment);
  }

  protected override refine(a: number, b: number): number {
    const { compare } = this;
    if (!compare && isRankExact(this.kind())) return 0;
    return runGuarded(() => checkRank((compare ?? compareNatural)(this.decode(a), this.decode(b)), "compare"));
  }

  protected override isFallible(): boolean {
    return this.compare !== undefined || !isRankExact(this.kind());
  }

  protected override mismatch(offered: number, held: number): Error {
    return new TypeError(
      `A ${KINDS[offered]} has no natural order among the ${KINDS[held]}s in the queue. ` +
        "Keep to one kind, or give the queue a priority or compare option.",
    );
  }

  private decode(cell: number): E {
    const key = this.keyOf(cell);
    const cached = this.cache[key % Cache.Entries];
    if (cached?.key === key) return cached.element;
    const small = this.region.words[cell + Cell.Length] <= Cache.LongestPayload;
    const records = small ? (this.records ??= new RecordBuffer()) : new RecordBuffer();
    records.reset();
    this.heap.read(cell, records);
    const element = this.coder.unpack(records);
    if (small) this.cache[key % Cache.Entries] = { key, element };
    return element;
  }
}
