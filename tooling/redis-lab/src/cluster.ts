import { freePort, HOST, startServer, until, type Server } from "./server.js";

const SLOTS = 16384;

export interface Cluster {
  nodes: Server[];
  ownerOf(key: string): Promise<Server>;
  /** Moves the slot of a key to the next node, one key at a time. `between` runs after each step but the last. */
  migrate(key: string, between: () => Promise<unknown>): Promise<void>;
  /** Adds a replica of a node, and waits until all know of it. */
  addReplica(primary: Server): Promise<Server>;
  stop(): Promise<void>;
}

const cluster = (node: Server, ...args: (string | number)[]): Promise<unknown> => node.admin.call("CLUSTER", ...args);
const idOf = async (node: Server): Promise<string> => String(await cluster(node, "MYID"));

function startNode(): Promise<Server> {
  return startServer(async () => [
    "cluster-enabled yes",
    `cluster-port ${await freePort()}`,
    // Else a node whose last slot has left becomes a replica.
    "cluster-allow-replica-migration no",
  ]);
}

async function meet(node: Server, other: Server): Promise<void> {
  const [, busPort] = (await other.admin.config("GET", "cluster-port")) as string[];
  await cluster(node, "MEET", HOST, other.port, busPort);
}

/** Starts three primaries, each with a third of the slots. */
export async function startCluster(): Promise<Cluster> {
  const nodes = await Promise.all([startNode(), startNode(), startNode()]);
  const replicas: Server[] = [];
  for (const [i, node] of nodes.entries()) {
    await cluster(node, "SET-CONFIG-EPOCH", i + 1);
    await cluster(node, "ADDSLOTSRANGE", Math.floor((i * SLOTS) / 3), Math.floor(((i + 1) * SLOTS) / 3) - 1);
  }
  for (const [i, node] of nodes.entries()) await meet(node, nodes[(i + 1) % 3]);
  const untilAllSay = async (command: string, text: string): Promise<void> => {
    for (const node of nodes) await until(text, async () => String(await cluster(node, command)).includes(text));
  };
  await untilAllSay("INFO", "cluster_state:ok");

  async function ownerOf(key: string): Promise<Server> {
    const serves = (node: Server): Promise<Server> => node.admin.exists(key).then(() => node);
    return Promise.any(nodes.map(serves));
  }

  return {
    nodes,
    ownerOf,
    async migrate(key, between) {
      const source = await ownerOf(key);
      const target = nodes[(nodes.indexOf(source) + 1) % nodes.length];
      const slot = Number(await cluster(source, "KEYSLOT", key));
      await cluster(target, "SETSLOT", slot, "IMPORTING", await idOf(source));
      await cluster(source, "SETSLOT", slot, "MIGRATING", await idOf(target));
      for (;;) {
        await between();
        const [next] = (await cluster(source, "GETKEYSINSLOT", slot, 1)) as string[];
        if (next === undefined) break;
        await source.admin.call("MIGRATE", HOST, target.port, next, 0, 10_000);
      }
      const owner = await idOf(target);
      for (const node of new Set([target, source, ...nodes])) await cluster(node, "SETSLOT", slot, "NODE", owner);
    },
    async addReplica(primary) {
      const replica = await startNode();
      replicas.push(replica);
      for (const node of nodes) await meet(replica, node);
      const id = await idOf(primary);
      await until("the replica knows its primary", () => cluster(replica, "REPLICATE", id).catch(() => false));
      await until("it is in step", async () => (await replica.admin.info()).includes("master_link_status:up"));
      await untilAllSay("NODES", `slave ${id}`);
      return replica;
    },
    stop: async () => void (await Promise.all([...nodes, ...replicas].map((node) => node.stop()))),
  };
}
