import { Connection, CONNECT_MS, SilenceError } from "./connection.js";
import type { Driver, Primary } from "./driver.js";

/**
 * What a connection is for. `WAIT` holds up its connection and a subscriber may send little else, so each has its own.
 * All the handles of one client share these three.
 */
export type Purpose = "commands" | "replicated" | "subscriber";

interface Server {
  /** `undefined` while it is in doubt which slots this server has. */
  primary: Primary | undefined;
  connections: Partial<Record<Purpose, Connection>>;
}

/** The primaries that one client leads to, and the connections to them, which are made when they are first needed. */
export class Servers {
  private readonly servers = new Map<string, Server>();
  private readonly connections = new Set<Connection>();
  private search: { done: Promise<void>; stop: AbortController; elapsedMs: number } | undefined;

  constructor(private readonly driver: Driver) {}

  get isIdle(): boolean {
    return this.connections.size === 0 && !this.search;
  }

  /** The connection for a slot, if it is open already. */
  openConnection(slot: number, purpose: Purpose): Connection | undefined {
    const connection = this.serverOf(slot)?.connections[purpose];
    return connection?.isOpen ? connection : undefined;
  }

  /** Makes one try at an open connection to the primary of a slot. */
  async connect(slot: number, purpose: Purpose): Promise<Connection> {
    let server: Server | undefined;
    // A search that is under way may be for another slot.
    while (!(server = this.serverOf(slot))) await (this.search ??= this.locate(slot)).done;
    const connection = (server.connections[purpose] ??= this.dial(server, purpose));
    await connection.opened;
    return connection;
  }

  /** Makes the next connection to this slot look for its primary again. */
  forget(slot: number): void {
    const server = this.serverOf(slot);
    if (server) server.primary = undefined;
  }

  tick(ms: number): void {
    for (const connection of this.connections) connection.tick(ms);
    if (this.search && (this.search.elapsedMs += ms) > CONNECT_MS) {
      this.search.stop.abort(new SilenceError(`No primary was found within ${CONNECT_MS} ms.`));
    }
  }

  closeAll(): void {
    this.search?.stop.abort(new Error("The last handle has disconnected."));
    for (const connection of this.connections) connection.close();
    this.servers.clear();
  }

  private serverOf(slot: number): Server | undefined {
    for (const server of this.servers.values()) if (server.primary?.serves(slot)) return server;
    return undefined;
  }

  private locate(slot: number): NonNullable<Servers["search"]> {
    const stop = new AbortController();
    const found = new Promise<Primary>((resolve, reject) => {
      stop.signal.addEventListener("abort", () => reject(stop.signal.reason));
      this.driver.locate(slot, stop.signal).then(resolve, reject);
    });
    const remember = (primary: Primary): void => {
      this.servers.set(primary.id, Object.assign(this.servers.get(primary.id) ?? { connections: {} }, { primary }));
    };
    return { stop, elapsedMs: 0, done: found.then(remember).finally(() => (this.search = undefined)) };
  }

  private dial(server: Server, purpose: Purpose): Connection {
    const connection = new Connection(server.primary!, (failed) => {
      this.connections.delete(connection);
      server.connections[purpose] = undefined;
      // A subscriber that cannot connect is no reason to doubt a connection that serves commands.
      if (failed && purpose !== "subscriber") server.primary = undefined;
    });
    this.connections.add(connection);
    return connection;
  }
}
