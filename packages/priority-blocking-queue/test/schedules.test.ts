import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "PriorityBlockingQueue",
  order: "priority",
  prepare: ageCounters,
};

testSchedules(...["priority", "compare", "natural"].map((ranking) => ({ ...subject, ranking })));
