import { replyCode } from "./errors.js";
import { ignore, type Argument, type Primary, type Socket } from "./driver.js";

/** How long a connection may owe a reply before it counts as half open. */
export const SILENCE_MS = 2000;
/** How long connecting, or finding a primary, may take. */
export const CONNECT_MS = 4000;
const IDLE_MS = 30_000;

export class SilenceError extends Error {}

export interface Subscriber {
  message(text: string): void;
  /** The connection has closed, and messages may have been missed. */
  lost(): void;
}

interface Pending {
  patienceMs: number;
  reject(error: unknown): void;
}

/** A socket with a watchdog and subscriptions. Once it has failed it stays closed, and all that it owed is rejected. */
export class Connection {
  readonly opened: Promise<unknown>;
  isOpen = false;
  isClosed = false;
  private cause: unknown;
  private readonly socket: Socket;
  private readonly pending = new Set<Pending>();
  private readonly channels = new Map<string, { subscribers: Set<Subscriber>; confirmed: Promise<unknown> }>();
  /** The time since the last reply, or since the connection became busy. */
  private quietMs = 0;

  constructor(
    primary: Primary,
    private readonly onClose: (failed: boolean) => void,
  ) {
    this.socket = primary.connect({
      message: (channel, text) => this.channels.get(channel)?.subscribers.forEach((each) => each.message(text)),
      broken: (cause) => this.close(cause),
    });
    this.opened = this.watch(() => this.socket.open(), CONNECT_MS);
    this.opened.then(
      () => (this.isOpen = !this.isClosed),
      (error) => this.close(error),
    );
  }

  send(command: string, args: Argument[], patienceMs = SILENCE_MS): Promise<unknown> {
    return this.watch(() => this.socket.send(command, args), patienceMs);
  }

  /** The code of an error that `send` gave, if it is the server's answer. A broken socket's error may only look like one. */
  refusalOf(error: unknown): string | undefined {
    return error === this.cause ? undefined : replyCode(error);
  }

  /** Resolves once the server has confirmed the subscription. */
  async subscribe(channel: string, subscriber: Subscriber): Promise<void> {
    const entry = this.channels.get(channel) ?? {
      subscribers: new Set(),
      confirmed: this.watch(() => this.socket.subscribe(channel), SILENCE_MS),
    };
    this.channels.set(channel, entry);
    entry.subscribers.add(subscriber);
    try {
      await entry.confirmed;
    } catch (error) {
      if (this.channels.get(channel) === entry) this.channels.delete(channel);
      throw error;
    }
  }

  unsubscribe(channel: string, subscriber: Subscriber): void {
    const subscribers = this.channels.get(channel)?.subscribers;
    if (!subscribers?.delete(subscriber) || subscribers.size > 0) return;
    this.channels.delete(channel);
    this.watch(() => this.socket.unsubscribe(channel), SILENCE_MS).catch(ignore);
  }

  tick(ms: number): void {
    this.quietMs += ms;
    if (this.quietMs <= SILENCE_MS) return;
    if (this.pending.size > 0) {
      for (const { patienceMs } of this.pending) if (patienceMs >= this.quietMs) return;
      this.close(new SilenceError(`The server did not answer for ${this.quietMs - ms} ms.`));
    } else if (this.channels.size > 0) {
      // A subscriber only listens, so nothing else would show that it is half open.
      this.send("PING", []).catch(ignore);
    } else if (this.quietMs > IDLE_MS) this.close();
  }

  /** Without a cause, the connection is merely no longer needed. */
  close(cause?: unknown): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.isOpen = false;
    this.cause = cause ?? new Error("The connection was closed.");
    this.socket.destroy();
    this.onClose(cause !== undefined);
    for (const { reject } of this.pending) reject(this.cause);
    this.pending.clear();
    const channels = [...this.channels.values()];
    this.channels.clear();
    for (const { subscribers } of channels) for (const subscriber of subscribers) subscriber.lost();
  }

  private watch(start: () => Promise<unknown>, patienceMs: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) return reject(this.cause);
      const answer = start();
      const pending = { patienceMs, reject };
      if (this.pending.size === 0) this.quietMs = 0;
      this.pending.add(pending);
      answer.then(
        (reply) => {
          this.pending.delete(pending);
          this.quietMs = 0;
          resolve(reply);
        },
        (error: unknown) => {
          if (replyCode(error) === undefined) return this.close(error);
          this.pending.delete(pending);
          this.quietMs = 0;
          reject(error);
        },
      );
    });
  }
}
