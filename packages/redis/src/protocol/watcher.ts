/*
 * Wakes a handle's sleeping lanes. Messages do that at once, but the server keeps none for a subscriber that is away. So
 * the lanes also look whenever a subscription has been made, which covers the time before it, and at each heartbeat.
 * A handle with no sleepers has no subscription and no heartbeat, and nothing refers to it.
 */
import { clock } from "@threadq/blocking-api";
import type { Connection, Subscriber } from "../connection/connection.js";
import { backgroundTimer, backoffMs, HEARTBEAT_MS } from "../connection/timers.js";
import type { Target } from "./target.js";

interface Sleeper {
  readonly isEmpty: boolean;
  hear(): void;
  wake(): void;
  failSleepers(error: unknown): void;
}

export class Watcher implements Subscriber {
  private isActive = false;
  private connection: Connection | undefined = undefined;
  private isSubscribing = false;
  private failures = 0;
  private readonly heartbeat = backgroundTimer(() => void this.beat());
  private readonly resubscription = backgroundTimer(() => void this.subscribe());

  constructor(
    private readonly target: Target,
    /** By the word with which scripts wake them. */
    private readonly lanes: Map<string, Sleeper>,
  ) {}

  start(): void {
    if (this.isActive) return;
    this.isActive = true;
    this.heartbeat.setBy(clock.now() + HEARTBEAT_MS);
    void this.subscribe();
  }

  stop(): void {
    this.isActive = false;
    this.heartbeat.clear();
    this.resubscription.clear();
    this.use(undefined);
  }

  message(text: string): void {
    this.lanes.get(text)?.hear();
  }

  lost(): void {
    this.connection = undefined;
    this.subscribeLater();
  }

  private get hasSleepers(): boolean {
    return [...this.lanes.values()].some((lane) => !lane.isEmpty);
  }

  private wakeAll(): void {
    for (const lane of this.lanes.values()) lane.wake();
  }

  private use(connection: Connection | undefined): void {
    if (connection === this.connection) return;
    this.connection?.unsubscribe(this.target.channel, this);
    this.connection = connection;
    if (connection) this.wakeAll();
  }

  private subscribeLater(): void {
    if (this.isActive) this.resubscription.setBy(clock.now() + backoffMs(++this.failures));
  }

  /** Costs nothing if the subscription stands, on the server that has the queue now. */
  private async subscribe(): Promise<void> {
    if (this.isSubscribing || !this.isActive) return;
    if (!this.hasSleepers) return this.stop();
    this.isSubscribing = true;
    const { link, slot, channel } = this.target;
    try {
      const connection = await link.subscribe(slot, channel, this);
      if (!this.isActive) connection.unsubscribe(channel, this);
      else if (connection.isClosed) this.subscribeLater();
      else {
        this.failures = 0;
        this.use(connection);
      }
    } catch {
      this.subscribeLater();
    }
    this.isSubscribing = false;
  }

  /** The lanes look only once the server has answered. Until then their calls are not in flight, and can still time out. */
  private async beat(): Promise<void> {
    if (!this.hasSleepers) return this.stop();
    try {
      await this.target.ask("inspect", [], { isWanted: () => this.hasSleepers });
      this.wakeAll();
    } catch (error) {
      for (const lane of this.lanes.values()) lane.failSleepers(error);
    }
    if (!this.isActive) return;
    this.heartbeat.setBy(clock.now() + HEARTBEAT_MS);
    void this.subscribe();
  }
}
