// The bulk of a large queue of numbers. In one deep heap, each removal waits for memory at every low level. Sorted runs
// are read in sequence, and a binary heap of their heads is small enough for the cache.
import { BatchSorter } from "@threadq/queue-api";

export class SortedRuns {
  /** The numbers in all runs. */
  size = 0;
  /** The runs, one after another. Each ascends and ends in `NaN`, which is never an element. */
  private numbers = new Float64Array(0);
  private used = 0;
  /** The heap has an entry for each run: its least number, and where that lies in `numbers`. */
  private heads = new Float64Array(0);
  private cursors = new Int32Array(0);
  private count = 0;

  /** Copies `batch`, which must be as long as a {@link BatchSorter} allows, to a new run. */
  add(batch: readonly number[]): void {
    const sorter = BatchSorter.get();
    const { length } = batch;
    sorter.ranks.set(batch);
    if (!sorter.sort(length)) sorter.ranks.sort();
    if (this.used + length >= this.numbers.length) this.relocate(length + 1);
    const { numbers, used } = this;
    numbers.set(sorter.ranks, used);
    numbers[used + length] = NaN;
    this.climb(this.count, used);
    this.count++;
    this.used += length + 1;
    this.size += length;
  }

  /** There must be a number. */
  least(): number {
    return this.heads[0];
  }

  /** There must be a number. */
  removeLeast(): number {
    if (this.size < this.numbers.length >> 4) this.relocate(0);
    const { numbers, heads, cursors } = this;
    const least = heads[0];
    let cursor = cursors[0] + 1;
    if (numbers[cursor] !== numbers[cursor]) cursor = cursors[--this.count];
    // To a leaf first and then back, which takes fewer comparisons, and none on the way down that must be predicted.
    let hole = 0;
    for (let child = 1, end = this.count; child < end; child = (hole << 1) | 1) {
      if (child < end - 1) child = (child + Number(heads[(child + 1) | 0] < heads[child])) | 0;
      heads[hole] = heads[child];
      cursors[hole] = cursors[child];
      hole = child;
    }
    this.climb(hole, cursor);
    this.size--;
    return least;
  }

  /** Appends every number to `target`, in no particular order. */
  copyTo(target: number[]): void {
    const { numbers } = this;
    for (let i = 0; i < this.count; i++) {
      for (let at = this.cursors[i]; numbers[at] === numbers[at]; at++) target.push(numbers[at]);
    }
  }

  /** Puts the run at `cursor` where it belongs on the way from the vacant place `hole` up to the root. */
  private climb(hole: number, cursor: number): void {
    const { heads, cursors } = this;
    const head = this.numbers[cursor];
    for (let parent = (hole - 1) >> 1; hole > 0 && head < heads[parent]; hole = parent, parent = (hole - 1) >> 1) {
      heads[hole] = heads[parent];
      cursors[hole] = cursors[parent];
    }
    heads[hole] = head;
    cursors[hole] = cursor;
  }

  /** Moves what is left of the runs to arrays with room for `more` numbers, and then half as many again. */
  private relocate(more: number): void {
    const old = this.numbers;
    const numbers = new Float64Array(Math.ceil(1.5 * (this.size + this.count + more)));
    const heads = new Float64Array(this.count + Math.ceil(numbers.length / BatchSorter.CAPACITY));
    const cursors = new Int32Array(heads.length);
    let used = 0;
    for (let i = 0; i < this.count; i++) {
      heads[i] = this.heads[i];
      cursors[i] = used;
      for (let at = this.cursors[i]; old[at] === old[at]; at++) numbers[used++] = old[at];
      numbers[used++] = NaN;
    }
    this.numbers = numbers;
    this.heads = heads;
    this.cursors = cursors;
    this.used = used;
  }
}
