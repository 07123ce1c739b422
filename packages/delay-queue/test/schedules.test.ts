import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "DelayQueue",
  order: "delay",
  prepare: ageCounters,
};

testSchedules(subject);
