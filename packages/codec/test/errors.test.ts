import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { coder, copy } from "./support.js";

class Inherited extends TypeError {}
Object.assign(Inherited.prototype, { name: "Inherited", code: "E_INHERITED", message: "by default", status: 404 });

class Computed extends Error {
  #status = 503;
  get name() {
    return "Computed";
  }
  get code() {
    return `E_${this.#status}`;
  }
  get status() {
    return this.#status;
  }
}

class Cancelled extends DOMException {
  get code() {
    return 999;
  }
}

test.each([
  ["values on its prototype", new Inherited(), TypeError],
  ["getters on its prototype", new Computed("m"), Error],
  ["a grandparent's getters", new (class extends Computed {})("m"), Error],
  [
    "hidden own properties",
    Object.defineProperties(new Error("m"), { name: { value: "N" }, code: { value: 7 } }),
    Error,
  ],
  ["a DOMException", new DOMException("m", "TimeoutError"), DOMException],
  ["a subclass of DOMException", new Cancelled("m", "AbortError"), DOMException],
  ["an AggregateError", new AggregateError([new Inherited(), 1], "m"), AggregateError],
  ["a platform's class", new WebAssembly.CompileError("m"), Error],
  ["another realm", runInNewContext("new (class extends RangeError { get name() { return 'Far' } })('m')"), RangeError],
])("an error keeps what tells what it was, through two queues: %s", (_, error, Class) => {
  const outline = (e) => [e.name, e.message, e.code, e.status, e.stack, e.errors?.map(String), Object.keys(e)];
  for (const copied of [copy(error), copy(copy(error))]) {
    expect(outline(copied)).toEqual(outline(error));
    expect(Object.getPrototypeOf(copied)).toBe(Class.prototype);
    expect(coder.equals(error, copied)).toBe(true);
  }
});

test("errors that differ only in an inherited name are unequal", () => {
  class Other extends Inherited {}
  Other.prototype.name = "Other";
  expect(coder.equals(new Other(), copy(new Inherited()))).toBe(false);
});

test("an error's getter runs once", () => {
  for (const enumerable of [true, false]) {
    let reads = 0;
    const error = Object.defineProperty(new Error("m"), "name", { enumerable, get: () => `Read${++reads}` });
    // The engine reads the name too, when it first formats the stack.
    void error.stack;
    reads = 0;
    expect([copy(error).name, reads]).toEqual(["Read1", 1]);
  }
});

test("a detail whose getter throws does not stop the error", () => {
  class Touchy extends Inherited {
    get body() {
      throw new Error("already read");
    }
  }
  expect(copy(new Touchy()).name).toBe("Inherited");
});

test.each([0, 25, 40])("errors that cannot be copied leave the rest whole, after %i objects", (count) => {
  const parts = Array.from({ length: 10 }, (_, dropped) => ({ dropped }));
  const before = Array.from({ length: count }, () => ({}));
  const copied = copy([before, new AggregateError([parts, () => {}], "m"), parts, parts[3], before]);
  expect([copied[1].message, "errors" in copied[1], copied[2]]).toEqual(["m", false, parts]);
  expect(copied[3]).toBe(copied[2][3]);
  expect(copied[4]).toBe(copied[0]);
});
