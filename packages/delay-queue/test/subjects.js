import { DelayQueue } from "../dist/index.js";

const subject = {
  type: DelayQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingQueue"],
  order: "delay",
};

export default [subject];
