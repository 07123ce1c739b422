import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "ArrayBlockingQueue",
  capacity: "required",
  age: ageCounters,
};

testSchedules(subject, { ...subject, options: { fair: true } });
