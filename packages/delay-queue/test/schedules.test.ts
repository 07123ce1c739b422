import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "DelayQueue",
  order: "delay",
  age: ageCounters,
};

testSchedules(subject);
