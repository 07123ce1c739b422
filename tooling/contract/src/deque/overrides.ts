import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import type { PreparedSubject } from "../subject.js";

export function overrides(subject: PreparedSubject): void {
  test.each([
    ["push", "addFirst"],
    ["pop", "removeFirst"],
    ["pop", "pollFirst"],
    ["removeLast", "pollLast"],
    ["getFirst", "peekFirst"],
    ["getLast", "peekLast"],
  ])("%s goes through a subclass's %s", (derived, overridden) => {
    let calls = 0;
    class Subclass extends subject.type<number> {}
    Object.defineProperty(Subclass.prototype, overridden, { value: () => ++calls });
    invoke(new Subclass([1]), derived, 2);
    expect(calls).toBe(1);
  });
}
