import { setTimeout } from "node:timers/promises";
import { expectRejection, range } from "@threadq/contract";
import { CLIENTS, HOST, startCluster, startSentinel, until } from "@threadq/redis-lab";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { RedisBlockingQueue, RedisReliableQueue } from "../dist/index.js";
import { CLASSES, keyOf, newName, onServer, untilAsleep, useLab } from "./support.js";

/** Passes numbers from one handle to another until `finish`, which checks that each arrived once and in order. */
function flow(producer, consumer) {
  const received = [];
  let [sent, isFinishing] = [0, false];
  const producing = (async () => {
    for (; !isFinishing; await setTimeout(2)) await producer.putAllAsync([sent++, sent++]);
    await producer.closeAsync();
  })();
  const working = consumer.workAsync((value, { attempt }) => received.push(attempt === 1 ? value : `${value} again`));
  const both = Promise.all([producing, working]);
  const progress = async () => {
    const goal = sent + 4;
    await Promise.race([both, until("more has arrived", () => received.length >= goal)]);
  };
  return {
    progress,
    async finish() {
      await progress();
      isFinishing = true;
      await both;
      expect(received).toEqual(range(sent));
    },
  };
}

// Most of their time is spent waiting for servers to agree, so they wait together.
onServer("topologies", { concurrent: true }, () => {
  const lab = useLab();
  const clientsOf = (topology, port, options?) =>
    Object.values(CLIENTS).map((clients) => clients[topology](port, options));

  describe.sequential("a cluster of three", () => {
    let cluster;
    beforeAll(async () => void (cluster = await lab.keep(startCluster())));

    test("serves every class on every node, whatever braces the names hold, on two connections a node", async () => {
      const connections = () => Promise.all(cluster.nodes.map((node) => node.info("connected_clients")));
      for (const [c, client] of clientsOf("cluster", cluster.nodes[0].port, { keyPrefix: "app:" }).entries()) {
        const names = ["{", "}", "{}", "a{b}c", "é", ...range(10)].map((name) => `${name}${c}`);
        const queues = await Promise.all(names.map((name, i) => lab.open(CLASSES[i % 5], client, name)));
        const takes = Promise.all(queues.map((queue) => queue.takeAsync()));
        await until("each node has its subscriber", async () => `${await connections()}` === "3,3,3");
        await Promise.all(queues.map((queue, i) => queue.putAsync(i)));
        expect(await takes).toEqual(range(15));
        await Promise.all(queues.map((queue) => queue.destroy()));
        await until("only the tests' own connections are left", async () => `${await connections()}` === "1,1,1");
      }
    });

    test("tells a client of one server that it needs a cluster client", async () => {
      const owner = await cluster.ownerOf(keyOf("plain", "meta"));
      for (const client of clientsOf("single", cluster.nodes.find((node) => node !== owner).port)) {
        await expect(RedisBlockingQueue.open(client, "plain")).rejects.toThrow("Pass a cluster client");
      }
    });

    test("carries on while a slot migrates, key by key", async () => {
      const clients = clientsOf("cluster", cluster.nodes[0].port);
      for (const pair of [clients, clients.toReversed()]) {
        const name = newName();
        const stream = flow(
          ...(await Promise.all(pair.map((client) => lab.open(RedisReliableQueue, client, name, { capacity: 3 })))),
        );
        const idle = await lab.open(RedisReliableQueue, pair[0].duplicate(), name);
        await stream.progress();
        const source = await cluster.ownerOf(keyOf(name, "meta"));
        await source.admin.config("RESETSTAT");
        const refusals = async () => (await source.info("total_error_replies")) || 0;
        let steps = 0;
        await cluster.migrate(
          keyOf(name, "meta"),
          () => steps++ < 2 && refusals().then((seen) => until("it refuses", async () => (await refusals()) > seen)),
        );
        await stream.finish();
        expect(await source.admin.info("errorstats")).toContain("errorstat_TRYAGAIN");
        // It has had no subscription to tell it of the move.
        expect(await idle.isClosedAsync()).toBe(true);
        expect(await source.admin.info("errorstats")).toContain("errorstat_MOVED");
        expect(await cluster.ownerOf(keyOf(name, "meta"))).not.toBe(source);
      }
    });

    test("has sleepers follow their slot", async () => {
      const name = newName();
      const queues = await Promise.all(
        clientsOf("cluster", cluster.nodes[0].port).map((client) => lab.open(RedisBlockingQueue, client, name)),
      );
      const takes = Promise.all(queues.map((queue) => queue.takeAsync()));
      await untilAsleep(await cluster.ownerOf(keyOf(name, "meta")), name, "takers", 2);
      await cluster.migrate(keyOf(name, "meta"), async () => {});
      await untilAsleep(await cluster.ownerOf(keyOf(name, "meta")), name, "takers", 2);
      await queues[0].putAllAsync([1, 2]);
      expect((await takes).sort()).toEqual([1, 2]);
    });

    test("keeps what was replicated when a primary dies, though it is the only node that the clients list", async () => {
      const name = newName();
      const primary = await cluster.ownerOf(keyOf(name, "meta"));
      const replica = await cluster.addReplica(primary);
      const queues = await Promise.all(
        clientsOf("cluster", primary.port).map((client) => lab.open(RedisBlockingQueue, client, name, { replicas: 1 })),
      );
      for (const [i, queue] of queues.entries()) await queue.putAsync(i);
      await primary.kill();
      const takes = Promise.all(queues.map((queue) => queue.takeAsync()));
      await replica.admin.cluster("FAILOVER", "TAKEOVER");
      expect((await takes).sort()).toEqual([0, 1]);
    });
  });

  test("behind Sentinel, insertions that a replica has confirmed survive a failover, and waiters carry on", async () => {
    const { sentinel, primary, replica } = await lab.keep(startSentinel());
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const sides = await Promise.all(
      clientsOf("sentinel", sentinel.port).map(async (client) => {
        const [producer, sleeper] = [
          await lab.open(RedisBlockingQueue, client, newName(), { replicas: 1 }),
          await lab.open(RedisBlockingQueue, client),
        ];
        const side = { producer, sleeper, woken: sleeper.takeAsync(), confirmed: 0, goal: Infinity };
        const putting = (async () => {
          for (; side.confirmed < side.goal; side.confirmed++) await producer.putAsync(side.confirmed);
        })();
        return Object.assign(side, { putting });
      }),
    );
    await until("both have inserted", () => sides.every(({ confirmed }) => confirmed > 20));
    await primary.kill();
    // The promoted replica needs one of its own, or no insertion could be confirmed.
    await until("the replica is promoted", async () => (await replica.admin.role())[0] === "master");
    await lab.server([`replicaof ${HOST} ${replica.port}`]);
    for (const side of sides) side.goal = side.confirmed + 20;
    for (const { producer, sleeper, woken, putting, goal } of sides) {
      await Promise.all([putting, sleeper.putAsync("awake")]);
      expect([await producer.pollManyAsync(Infinity), await woken]).toEqual([range(goal), "awake"]);
    }
    warn.mockRestore();
  });

  test("an insertion that too few replicas confirm has an unknown outcome, and holds up no other handle", async () => {
    const server = await lab.server();
    for (const client of clientsOf("single", server.port)) {
      const name = newName();
      const [strict, other] = [
        await lab.open(RedisBlockingQueue, client, name, { replicas: 1, outageMs: 1500 }),
        await lab.open(RedisBlockingQueue, client, name),
      ];
      const put = expectRejection(strict.putAsync(1), "OutcomeUnknownError");
      expect(await other.takeAsync()).toBe(1);
      expect((await put).message).toContain("Only 0 of 1 replicas");
      expect(await other.sizeAsync()).toBe(0);
    }
  });
});
