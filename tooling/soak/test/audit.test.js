import { expect, test } from "vitest";
import { audit } from "../dist/audit.js";
import { firstIdOf, Intent, Ledger } from "../dist/ledger.js";

const A = firstIdOf(0);

/** Audits what `write(producer, consumer, remover)` puts on three pages. */
function auditOf(write) {
  const pages = new Ledger().pages.slice(0, 3);
  for (const id of [A, A + 1, A + 2]) pages[0].inserted(id);
  write(...pages);
  return audit(
    pages.map((page, seat) => ({ ...page.read(), takes: seat === 1 })),
    true,
  );
}

const receive = (page, ...offsets) => offsets.forEach((offset) => page.removed(A + offset));

test("books that balance pass", () => {
  expect(auditOf((_, consumer) => receive(consumer, 0, 1, 2))).toEqual({ delivered: 3, lost: 0 });
});

test.each([
  [[0, 1], "1 elements were lost, and deaths explain 0"],
  [[0, 1, 1, 2], "delivered twice"],
  [[0, 1, 2, 3], "never inserted"],
  [[0, 2, 1], "out of order"],
])("receiving %j of three elements fails", (offsets, message) => {
  expect(() => auditOf((_, consumer) => receive(consumer, ...offsets))).toThrow(message);
});

test("a dying removal explains as many losses as it asked for and had not noted", () => {
  const dyingAfterOne = (max) => (_, consumer) => {
    consumer.open(Intent.Remove, 0, max);
    receive(consumer, 0);
  };
  expect(auditOf(dyingAfterOne(3))).toEqual({ delivered: 1, lost: 2 });
  expect(() => auditOf(dyingAfterOne(2))).toThrow("2 elements were lost, and deaths explain 1");
});

test("a dying eviction may have inserted its element, and explains one loss until it has noted what it removed", () => {
  const dying = (noted, received) => (producer, consumer) => {
    producer.open(Intent.Evict, 0, 1, A + 3);
    if (noted > 0) producer.inserted(A + 3);
    if (noted > 1) receive(producer, 0);
    receive(consumer, ...received);
  };
  expect(auditOf(dying(0, [1, 2]))).toEqual({ delivered: 2, lost: 1 });
  for (const noted of [0, 1]) expect(auditOf(dying(noted, [1, 2, 3]))).toEqual({ delivered: 3, lost: 1 });
  expect(() => auditOf(dying(0, [2, 3]))).toThrow("2 elements were lost, and deaths explain 1");
  expect(() => auditOf(dying(2, [2, 3]))).toThrow("1 elements were lost, and deaths explain 0");
});

test("a dying removal of one element explains the loss of no other", () => {
  const dyingOn = (offset) => (_, consumer, remover) => {
    receive(consumer, 0, 2);
    remover.open(Intent.RemoveOne, 0, 1, A + offset);
  };
  expect(auditOf(dyingOn(1))).toEqual({ delivered: 2, lost: 1 });
  expect(() => auditOf(dyingOn(2))).toThrow("were lost");
});

test("the elements of a dying insertion come out once or never, and it explains no loss", () => {
  const dyingWith =
    (...offsets) =>
    (producer, consumer) => {
      producer.open(Intent.Insert, 0, 2, A + 3);
      receive(consumer, ...offsets);
    };
  expect(auditOf(dyingWith(0, 1, 2, 3))).toEqual({ delivered: 4, lost: 0 });
  expect(() => auditOf(dyingWith(0, 1, 2, 3, 3))).toThrow("delivered twice");
  expect(() => auditOf(dyingWith(0, 1, 2, 5))).toThrow("never inserted");
  expect(() => auditOf(dyingWith(0, 1, 3, 4))).toThrow("were lost");
});
