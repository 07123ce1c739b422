/** What the toy queues share: a buffer of words, and the name of the flaw that they were created with, if any. */
export class Toy {
  constructor({ flaw, capacity, buffer = new SharedArrayBuffer(512) }) {
    this.words = new Int32Array(buffer);
    this.flaw = flaw;
    this.capacity = capacity;
  }

  static attach(handle) {
    return new this(handle);
  }

  share() {
    return { flaw: this.flaw, capacity: this.capacity, buffer: this.words.buffer };
  }
}
