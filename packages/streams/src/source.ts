import type { Channel } from "@threadq/blocking-api";
import { DeliveryError } from "@threadq/queue-api";
import { checkChannel } from "./check-channel.js";

/** The queue's side of a readable. It removes one element at a time, and holds it until the stream claims it. */
export class Source<E> {
  private readonly channel: Channel<E>;
  private readonly stopper = new AbortController();
  private filling: Promise<void> | undefined = undefined;
  private held: E | undefined = undefined;

  constructor(channel: Channel<E>) {
    this.channel = checkChannel(channel);
  }

  get stopped(): boolean {
    return this.stopper.signal.aborted;
  }

  /** Resolves when an element is held, or the queue is closed and empty. */
  async fill(): Promise<void> {
    if (this.held !== undefined) return;
    this.filling = this.channel.pollAsync(Infinity, { signal: this.stopper.signal }).then((element) => {
      this.held = element;
    });
    return this.filling;
  }

  /** Gives up the element that `fill` got, or `undefined` if it met the end. */
  claim(): E | undefined {
    const { held } = this;
    this.held = undefined;
    return held;
  }

  /**
   * Ends the wait. Resolves to an error that carries what was removed and never read, if anything was: a match that was
   * made before the abort is final, and putting the element back would change the queue's order.
   * @param unread What the stream itself still holds.
   */
  async stop(reason: unknown, unread: E[] = []): Promise<DeliveryError | undefined> {
    this.stopper.abort();
    await this.filling?.catch(() => {});
    const held = this.claim();
    const elements = held === undefined ? unread : [...unread, held];
    if (elements.length === 0) return undefined;
    return new DeliveryError(elements, reason);
  }
}
