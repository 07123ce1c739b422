import { PriorityBlockingQueue } from "../dist/index.js";

const subject = {
  type: PriorityBlockingQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingQueue"],
  order: "priority",
};

export default [subject];
