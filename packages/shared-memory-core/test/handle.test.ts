import { expect, test } from "vitest";
import { lockFreeDescriptor } from "../src/lock-free/lock-free-queue.js";
import { checkHandle } from "../src/attach/handle.js";
import { Attachment } from "../src/attach/attachment.js";
import { copy } from "../../codec/test/support.js";

const handle = Attachment.from(lockFreeDescriptor("Queue", 12), undefined).handle();

test("a handle inside an element is refused by name, with a way out", () => {
  expect(() => copy({ job: { replyTo: handle } })).toThrow(/job\.replyTo is a queue's handle.*postMessage/);
  expect(() => copy(handle)).toThrow(/^The element is a queue's handle/);
  expect(() => copy([new SharedArrayBuffer(1)])).toThrow(/is a SharedArrayBuffer.*postMessage/);
});

test.each([
  ["JSON, as to a child process", JSON.parse(JSON.stringify(handle))],
  ["JSON, and was not parsed", JSON.stringify(handle)],
])("attach explains a handle that went through %s", (_, remains) => {
  expect(() => checkHandle("Queue", remains, undefined)).toThrow(/without its shared memory.*start a Worker/);
});
