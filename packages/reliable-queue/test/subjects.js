import { ReliableQueue } from "../dist/index.js";

const subject = {
  type: ReliableQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingQueue", "ReliableChannel"],
  capacity: "optional",
};

export default [subject];
