/** A typed array. One of shared memory has the address of its first byte. */
export interface View extends ArrayBufferView {
  $memory?: number;
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  [index: number]: number | bigint;
}

interface NumberedBuffer extends ArrayBuffer {
  readonly number: number;
}

/** The shared buffers of one machine. All its threads are coroutines, so these need only look shared. */
export class Memory {
  readonly #buffers: NumberedBuffer[] = [];
  readonly SharedArrayBuffer: new (length: number, options?: { maxByteLength?: number }) => NumberedBuffer;
  /**
   * Growable buffers start no longer than this, whatever was asked for, so that a few small elements make them grow.
   */
  initialBytes = Infinity;

  constructor() {
    const buffers = this.#buffers;
    const initial = (length: number): number => Math.min(length, this.initialBytes);
    this.SharedArrayBuffer = class SharedArrayBuffer extends ArrayBuffer {
      readonly number: number = buffers.push(this);

      constructor(length: number, options?: { maxByteLength?: number }) {
        // Queues of the checker's sizes ask for fixed buffers, which no scenario could make grow. A thread registry is
        // larger.
        const growth = options ?? (length <= 4096 ? { maxByteLength: length } : undefined);
        super(growth ? initial(length) : length, growth);
      }

      get growable(): boolean {
        return this.resizable;
      }

      grow(length: number): void {
        if (length < this.byteLength) throw new RangeError("A shared buffer cannot shrink.");
        this.resize(length);
      }
    };
    Object.defineProperty(this.SharedArrayBuffer.prototype, Symbol.toStringTag, { value: "SharedArrayBuffer" });
  }

  /** Marks a view of shared memory with the address of its first byte. Returns the view. */
  tag(view: View): View {
    if (view.buffer instanceof this.SharedArrayBuffer) view.$memory = (view.buffer.number << 24) + view.byteOffset;
    return view;
  }

  clear(): void {
    this.#buffers.length = 0;
  }

  /** Returns a function that puts all buffers back as they are now. */
  snapshot(): () => void {
    const copies = this.#buffers.map((buffer) => new Uint8Array(buffer).slice());
    return () => {
      this.#buffers.length = copies.length;
      this.#buffers.forEach((buffer, i) => {
        if (buffer.byteLength !== copies[i].length) buffer.resize(copies[i].length);
        new Uint8Array(buffer).set(copies[i]);
      });
    };
  }
}

export function addressOf(view: View, index: number): number {
  return view.$memory! + index * view.BYTES_PER_ELEMENT;
}

/** An address as `buffer:word`. */
export function describeAddress(address: number): string {
  return `${address >> 24}:${(address & 0xffffff) >> 2}`;
}
