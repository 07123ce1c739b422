// Every method that can wait, so that one test serves them all. `method` blocks and `twin` returns a promise.
import type { AnyQueue, Method } from "../any-queue.js";
import type { PreparedSubject } from "../subject.js";

type BlockingMethod = Extract<
  { [M in Method]: `${M}Async` extends Method ? M : never }[Method],
  `${"put" | "offer" | "take" | "poll" | "transfer" | "try"}${string}`
>;

interface Form {
  method: BlockingMethod;
  twin: `${BlockingMethod}Async`;
  /** Whether it takes a timeout. */
  timed: boolean;
  /** The result when the time is up. */
  nothing?: unknown;
}

interface Removal extends Form {
  args(ms: unknown): unknown[];
  /** The result when it has removed `element`. */
  wrap(element: number): unknown;
}

interface Insertion extends Form {
  args(element: unknown, ms: unknown): unknown[];
  /** The result when the element went in. */
  done?: unknown;
}

/** A call together with a queue on which it must wait. */
interface Wait extends Form {
  args(ms: unknown): unknown[];
  inserts: boolean;
  /** Makes the queue, which holds `residents`. */
  open(): AnyQueue;
  residents: number[];
}

const SINGLE = { wrap: (element: number) => element, nothing: undefined };
const BATCH = { wrap: (element: number) => [element], nothing: [] };

const names = (method: BlockingMethod): Pick<Form, "method" | "twin"> => ({ method, twin: `${method}Async` });
const removal = (method: BlockingMethod, rest: Omit<Removal, "method" | "twin">): Removal => ({
  ...names(method),
  ...rest,
});
const insertion = (method: BlockingMethod, rest: Omit<Insertion, "method" | "twin">): Insertion => ({
  ...names(method),
  ...rest,
});

function endsOf(subject: PreparedSubject): ("" | "First" | "Last")[] {
  return subject.is("BlockingDeque") ? ["", "First", "Last"] : [""];
}

export function removals(subject: PreparedSubject): Removal[] {
  const ends = endsOf(subject);
  return [
    ...ends.map((end) => removal(`take${end}`, { ...SINGLE, timed: false, args: () => [] })),
    ...ends.map((end) => removal(`poll${end}`, { ...SINGLE, timed: true, args: (ms) => [ms] })),
    removal("takeMany", { ...BATCH, timed: false, args: () => [5] }),
    removal("pollMany", { ...BATCH, timed: true, args: (ms) => [5, ms] }),
  ];
}

export function insertions(subject: PreparedSubject): Insertion[] {
  const ends = endsOf(subject);
  return [
    ...ends.map((end) => insertion(`put${end}`, { timed: false, args: (e) => [e], done: undefined })),
    ...ends.map((end) =>
      insertion(`offer${end}`, { timed: true, args: (e, ms) => [e, ms], done: true, nothing: false }),
    ),
    insertion("putAll", { timed: false, args: (e) => [[e]], done: undefined }),
    insertion("offerMany", { timed: true, args: (e, ms) => [[e], ms], done: 1, nothing: 0 }),
  ];
}

export function waits(subject: PreparedSubject): Wait[] {
  const inserting = (call: Insertion, open: () => AnyQueue, residents: number[]): Wait => ({
    ...call,
    inserts: true,
    open,
    residents,
    args: (ms) => call.args(1, ms),
  });
  const transfers = [
    insertion("transfer", { timed: false, args: (e) => [e] }),
    insertion("tryTransfer", { timed: true, args: (e, ms) => [e, ms], nothing: false }),
  ];
  return [
    ...removals(subject).map((call) => ({ ...call, inserts: false, open: subject.create, residents: [] })),
    ...(subject.fills ? insertions(subject) : []).map((call) => inserting(call, subject.createFull, subject.residents)),
    ...(subject.is("TransferQueue") ? transfers : []).map((call) => inserting(call, subject.create, [])),
  ];
}
