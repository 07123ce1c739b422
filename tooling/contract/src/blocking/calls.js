// Every method that can wait, so that one test serves them all. `method` blocks and `twin` returns a promise.

const SINGLE = { wrap: (element) => element, nothing: undefined };
const BATCH = { wrap: (element) => [element], nothing: [] };

function form(method, rest) {
  return { method, twin: `${method}Async`, ...rest };
}

/** The removals. `args(ms)` are the arguments; the result is `wrap(element)`, or `nothing` when the time is up. */
export function removals(subject) {
  const ends = subject.is("BlockingDeque") ? ["", "First", "Last"] : [""];
  return [
    ...ends.map((end) => form(`take${end}`, { ...SINGLE, timed: false, args: () => [] })),
    ...ends.map((end) => form(`poll${end}`, { ...SINGLE, timed: true, args: (ms) => [ms] })),
    form("takeMany", { ...BATCH, timed: false, args: () => [5] }),
    form("pollMany", { ...BATCH, timed: true, args: (ms) => [5, ms] }),
  ];
}

/** The insertions. `args(element, ms)` are the arguments; the result is `done`, or `nothing` when the time is up. */
export function insertions(subject) {
  const ends = subject.is("BlockingDeque") ? ["", "First", "Last"] : [""];
  return [
    ...ends.map((end) => form(`put${end}`, { timed: false, args: (e) => [e], done: undefined })),
    ...ends.map((end) => form(`offer${end}`, { timed: true, args: (e, ms) => [e, ms], done: true, nothing: false })),
    form("putAll", { timed: false, args: (e) => [[e]], done: undefined }),
    form("offerMany", { timed: true, args: (e, ms) => [[e], ms], done: 1, nothing: 0 }),
  ];
}

/**
 * Each call together with a queue on which it must wait: `open()` makes the queue, which holds `residents`, and
 * `args(ms)` are the arguments.
 */
export function waits(subject) {
  const inserting = (call, open, residents) => ({
    ...call,
    inserts: true,
    open,
    residents,
    args: (ms) => call.args(1, ms),
  });
  const transfers = [
    form("transfer", { timed: false, args: (e) => [e] }),
    form("tryTransfer", { timed: true, args: (e, ms) => [e, ms], nothing: false }),
  ];
  return [
    ...removals(subject).map((call) => ({ ...call, inserts: false, open: subject.create, residents: [] })),
    ...(subject.fills ? insertions(subject) : []).map((call) => inserting(call, subject.createFull, subject.residents)),
    ...(subject.is("TransferQueue") ? transfers : []).map((call) => inserting(call, subject.create, [])),
  ];
}
