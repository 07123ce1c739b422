import { describeChannel, describeReliableChannel } from "@threadq/contract";
import { RedisPriorityQueue, RedisReliableQueue } from "../dist/index.js";
import { CLASSES, eachClient, newName, onServer, useServer } from "./support.js";

onServer("the contracts", () => {
  const lab = useServer();

  eachClient((clients) => {
    let client;
    const open = (Class, options, name = newName()) =>
      lab.open(Class, (client ??= clients.single(lab.shared.port)), name, options);

    for (const Class of CLASSES) {
      const ties = Class === RedisPriorityQueue ? { priority: () => 0 } : {};
      describeChannel({
        title: Class.name,
        open: (options) => open(Class, { ...ties, ...options }),
        reopen: async (queue) => open(Class, ties, (await queue.statsAsync()).name),
      });
    }
    describeReliableChannel({ title: "RedisReliableQueue", open: (options) => open(RedisReliableQueue, options) });
  });
});
