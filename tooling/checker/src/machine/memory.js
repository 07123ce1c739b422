/** The shared buffers of one machine. All its threads are coroutines, so these need only look shared. */
export class Memory {
  #buffers = [];
  /** Growable buffers start no longer than this, whatever was asked for, so that a few small elements make them grow. */
  initialBytes = Infinity;

  constructor() {
    const buffers = this.#buffers;
    const initial = (length) => Math.min(length, this.initialBytes);
    this.SharedArrayBuffer = class SharedArrayBuffer extends ArrayBuffer {
      number = buffers.push(this);

      constructor(length, options) {
        super(options ? initial(length) : length, options);
      }

      get growable() {
        return this.resizable;
      }

      grow(length) {
        if (length < this.byteLength) throw new RangeError("A shared buffer cannot shrink.");
        this.resize(length);
      }

      get [Symbol.toStringTag]() {
        return "SharedArrayBuffer";
      }
    };
  }

  /** Marks a view of shared memory with the address of its first byte. Returns the view. */
  tag(view) {
    if (view.buffer instanceof this.SharedArrayBuffer) view.$memory = (view.buffer.number << 24) + view.byteOffset;
    return view;
  }

  clear() {
    this.#buffers.length = 0;
  }

  /** Returns a function that puts all buffers back as they are now. */
  snapshot() {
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

export function addressOf(view, index) {
  return view.$memory + index * view.BYTES_PER_ELEMENT;
}

/** An address as `buffer:word`. */
export function describeAddress(address) {
  return `${address >> 24}:${(address & 0xffffff) >> 2}`;
}
