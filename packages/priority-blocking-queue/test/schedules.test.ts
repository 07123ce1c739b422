import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "PriorityBlockingQueue",
  order: "priority",
  age: ageCounters,
  // Enough elements that the first removal sorts them into a chain.
  scenarios: [
    {
      before: Array.from({ length: 17 }, (_, i) => `offer(${i + 1})`),
      threads: [["poll()", "poll()"], ["offer(18)", "poll()"], ["remove(3)"]],
      sizes: [0],
      report: "prompt",
    },
  ],
};

testSchedules(...["priority", "compare", "natural"].map((ranking) => ({ ...subject, ranking })));
