import { SynchronousQueue } from "../dist/index.js";

const subject = {
  type: SynchronousQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingQueue"],
  capacity: "zero",
};

export default [subject, { ...subject, options: { fair: true } }];
