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

interface Common {
  _keyPrefix?: Argument;
  on(event: string, listener: (...args: never[]) => void): unknown;
  connect(): Promise<unknown>;
  destroy(): unknown;
}

interface Single extends Common {
  options?: { socket?: { host?: string; port?: number } };
  duplicate(options: object): Single;
  unref(): void;
  sendCommand(args: Argument[], options: object): Promise<unknown>;
  sSubscribe(channel: string, listener: (text: string, channel: string) => void): Promise<unknown>;
  sUnsubscribe(channel: string): Promise<unknown>;
}

interface ClusterNode {
  address: string;
  host: string;
  port: number;
}

interface Cluster extends Common {
  _options: { rootNodes: object[]; defaults?: { socket?: object } };
  slots: ({ master: ClusterNode } | undefined)[];
  masters: ClusterNode[];
  duplicate(options: object): Cluster;
  nodeClient(node: ClusterNode): Promise<Single>;
}

interface Sentinel extends Common {
  getMasterNode(): unknown;
  duplicate(options: object): Sentinel;
  _execute<T>(isReadonly: boolean, action: (primary: Single) => Promise<T>): Promise<T>;
}

export type NodeRedis = Single | Cluster | Sentinel;

/** The byte with which RESP marks a string. */
const BLOB_STRING = 36;

/** `destroy` throws, or rejects, if the client is closed already. */
function destroy(client: Common): void {
  (async () => client.destroy())().catch(ignore);
}

function connect(template: Single, events: SocketEvents): Socket {
  const client = template.duplicate({
    socket: { ...template.options?.socket, reconnectStrategy: false, socketTimeout: undefined },
    commandOptions: { timeout: undefined },
    commandsQueueMaxLength: undefined,
    clientSideCache: undefined,
    pingInterval: undefined,
    maintNotifications: "disabled",
    readonly: false,
  });
  const asBuffers = { typeMapping: { [BLOB_STRING]: Buffer } };
  const listener = (text: string, channel: string): void => events.message(channel, text);
  client.unref();
  client.on("error", events.broken);
  client.on("sharded-channel-moved", () => events.broken(new Error("A channel's slot has moved.")));
  return {
    open: () => client.connect(),
    send: (command, args) => client.sendCommand([command, ...args], asBuffers),
    subscribe: (channel) => client.sSubscribe(channel, listener),
    unsubscribe: (channel) => client.sUnsubscribe(channel),
    destroy: () => destroy(client),
  };
}

function clusterLocator(cluster: Cluster): Driver["locate"] {
  const { rootNodes, defaults } = cluster._options;
  /** The primaries last seen, in case all the nodes that the user listed have gone. */
  let known: object[] = [];
  return (slot, signal) => {
    const copy = cluster.duplicate({
      rootNodes: [...rootNodes, ...known],
      defaults: { ...defaults, socket: { ...defaults?.socket, reconnectStrategy: false } },
      minimizeConnections: true,
      useReplicas: false,
      clientSideCache: undefined,
    });
    const ask = async (): Promise<Primary> => {
      await copy.connect();
      known = copy.masters.map(({ host, port }) => ({ socket: { host, port } }));
      const owners = copy.slots.map((shard) => shard?.master);
      const owner = owners[slot];
      if (!owner) throw unserved(slot);
      const node = await copy.nodeClient(owner);
      const id = owner.address;
      return { id, serves: (other) => owners[other]?.address === id, connect: (events) => connect(node, events) };
    };
    return askCopy(copy, () => destroy(copy), signal, ask);
  };
}

function sentinelLocator(sentinel: Sentinel): Driver["locate"] {
  return (_, signal) => {
    const copy = sentinel.duplicate({
      maxCommandRediscovers: 0,
      masterPoolSize: 1,
      replicaPoolSize: 0,
      scanInterval: 0,
      reserveClient: false,
      passthroughClientErrorEvents: true,
      clientSideCache: undefined,
    });
    const ask = async (): Promise<Primary> => {
      await copy.connect();
      const node = await copy._execute(false, async (primary) => primary);
      const { host, port } = node.options?.socket ?? {};
      return { id: `${host}:${port}`, serves: () => true, connect: (events) => connect(node, events) };
    };
    return askCopy(copy, () => destroy(copy), signal, ask);
  };
}

export function nodeRedisDriver(client: NodeRedis): Driver {
  const keyPrefix = String(client._keyPrefix ?? "");
  if ("nodeClient" in client) return { keyPrefix, isCluster: true, locate: clusterLocator(client) };
  if ("getMasterNode" in client) return { keyPrefix, isCluster: false, locate: sentinelLocator(client) };
  const primary: Primary = { id: "", serves: () => true, connect: (events) => connect(client, events) };
  return { keyPrefix, isCluster: false, locate: async () => primary };
}
