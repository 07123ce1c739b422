import { describe } from "vitest";
import { dequeEnds, dequeIdentity } from "./deque/ends.js";
import { tokens } from "./deque/tokens.js";
import { queueBasics } from "./queue/basics.js";
import { bounds } from "./queue/bounds.js";
import { construction } from "./queue/construction.js";
import { iteration } from "./queue/iteration.js";
import { model } from "./queue/model.js";
import { oneThread } from "./queue/one-thread.js";
import { values } from "./queue/values.js";
import { layouts, prepare } from "./subject.js";

function queueSuite(subject) {
  describe.each(layouts(subject))("%s", (_, make) => {
    queueBasics(subject, make);
    iteration(subject, make);
  });
  bounds(subject);
  values(subject);
  model(subject);
}

function dequeSuite(subject) {
  dequeIdentity(subject);
  describe.each(layouts(subject))("%s", (_, make) => dequeEnds(make));
  describe("reversed()", () => {
    const [, make] = layouts(subject).at(-1);
    const makeView = (items = []) => make(items.toReversed()).reversed();
    queueBasics(subject, makeView);
    iteration(subject, makeView);
    dequeEnds(makeView);
    model(subject, (deque) => deque.reversed());
  });
}

/**
 * Registers with vitest the suite of every interface that a class implements.
 * @param {import("./subject.js").Subject} description
 */
export function describeContract(description) {
  const subject = prepare(description);
  const suite = (title, applies, register) => applies && describe(title, () => register(subject));

  describe(`${subject.options.fair ? "fair " : ""}${subject.name}`, () => {
    suite("construction", true, construction);
    suite("Queue", subject.stores, queueSuite);
    suite("Deque", subject.is("Deque"), dequeSuite);
    suite("DirectDeque", subject.is("DirectDeque"), tokens);
    suite("one thread", !subject.shared, oneThread);
  });
}
