import { ArrayBlockingQueue } from "../dist/index.js";

const subject = {
  type: ArrayBlockingQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingQueue"],
  capacity: "required",
};

export default [subject, { ...subject, options: { fair: true } }];
