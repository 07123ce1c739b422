import {
  askCopy,
  ignore,
  unserved,
  type Argument,
  type Driver,
  type Primary,
  type Socket,
  type SocketEvents,
} from "./driver.js";

interface Address {
  host?: string;
  port?: number;
}

interface Common {
  options: Address & { keyPrefix?: string; sentinelCommandTimeout?: number };
  on(event: string, listener: (...args: never[]) => void): unknown;
  once(event: string, listener: (...args: never[]) => void): unknown;
  connect(): Promise<void>;
  disconnect(): void;
}

/** A client of one server, or of the primary that its sentinels name. */
interface Single extends Common {
  isCluster?: false;
  stream?: { unref(): void; destroy(): void };
  duplicate(options: object): Single;
  callBuffer(command: string, args: Argument[]): Promise<unknown>;
  ssubscribe(channel: string): Promise<unknown>;
  sunsubscribe(channel: string): Promise<unknown>;
}

interface Cluster extends Common {
  isCluster: true;
  startupNodes: unknown[];
  /** The addresses that serve each slot, the primary's first. */
  slots: (string[] | undefined)[];
  duplicate(startupNodes: unknown[], options: object): Cluster;
  nodes(role: "all" | "master"): Single[];
}

export type IoRedis = Single | Cluster;

function connect(template: Single, events: SocketEvents): Socket {
  const client = template.duplicate({
    lazyConnect: true,
    retryStrategy: null,
    reconnectOnError: null,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
    enableAutoPipelining: false,
    enableReadyCheck: false,
    maintNotifications: "disabled",
    commandTimeout: undefined,
    socketTimeout: undefined,
    disconnectTimeout: 0,
    keyPrefix: "",
    stringNumbers: false,
    monitor: false,
    readOnly: false,
    role: "master",
    failoverDetector: false,
    sentinelRetryStrategy: null,
    // Each copy asks the sentinels from the first on, so a silent one must not use up all the time.
    sentinelCommandTimeout: template.options.sentinelCommandTimeout ?? 1000,
  });
  client.on("connect", () => client.stream?.unref());
  client.on("smessage", events.message);
  client.on("error", events.broken);
  client.on("end", () => events.broken(new Error("The connection was closed.")));
  client.on("moved", () => events.broken(new Error("A channel's slot has moved.")));
  return {
    open: () => client.connect(),
    send: (command, args) => client.callBuffer(command, args),
    subscribe: (channel) => client.ssubscribe(channel),
    unsubscribe: (channel) => client.sunsubscribe(channel),
    destroy() {
      client.disconnect();
      client.stream?.destroy();
    },
  };
}

function clusterLocator(cluster: Cluster): Driver["locate"] {
  /** The nodes last seen, in case all those that the user listed have gone. */
  let known: Address[] = [];
  return (slot, signal) => {
    const copy = cluster.duplicate([...cluster.startupNodes, ...known], {
      lazyConnect: true,
      clusterRetryStrategy: () => null,
      enableReadyCheck: false,
      shardedSubscribers: false,
    });
    // The cluster says only that its nodes closed the connection. A node of its own says why.
    copy.once("+node", (node: Single) => void node.connect().catch(ignore));
    const ask = async (): Promise<Primary> => {
      await copy.connect();
      known = copy.nodes("all").map(({ options: { host, port } }) => ({ host, port }));
      const { slots } = copy;
      const id = slots[slot]?.[0];
      const node = copy.nodes("master").find(({ options }) => `${options.host}:${options.port}` === id);
      if (!id || !node) throw unserved(slot);
      return { id, serves: (other) => slots[other]?.[0] === id, connect: (events) => connect(node, events) };
    };
    return askCopy(copy, () => copy.disconnect(), signal, ask);
  };
}

export function ioredisDriver(client: IoRedis): Driver {
  const keyPrefix = String(client.options.keyPrefix ?? "");
  if (client.isCluster) return { keyPrefix, isCluster: true, locate: clusterLocator(client) };
  const primary: Primary = { id: "", serves: () => true, connect: (events) => connect(client, events) };
  return { keyPrefix, isCluster: false, locate: async () => primary };
}
