// The runtime of transformed code. A coroutine yields nothing to be suspended, and an `Emission` for a `yield` of its
// source.

import type { Machine } from "../machine/machine.js";
import type { View } from "../machine/memory.js";

export type Coroutine<Result = void> = Generator<undefined, Result, unknown>;
type AnyFunction = (...args: never[]) => unknown;
type Co = (...args: never[]) => Coroutine<unknown>;

/** A function of transformed code. If it can be suspended, it has a coroutine. */
export interface Routine {
  (...args: unknown[]): unknown;
  co?: (...args: unknown[]) => Coroutine<unknown>;
}

export type Callable = AnyFunction | { co: Co };

/** The `$` of transformed code. */
export interface Runtime {
  call: typeof call;
  /** Wraps a coroutine in a function that runs it without a break. */
  routine(co: Co): Routine;
  wrapMethods(type: { prototype: object }): void;
  open: typeof open;
  collect: typeof collect;
  /** The stand-in for a built-in method, or else the method. */
  twin(f: Callable): Callable;
  generator(body: SourceBody): object;
  emit(value: unknown): Emission;
  emitAll(iterable: Iterable<unknown>): SourceBody;
  view(view: View): View;
  construct(): boolean;
  touch(view: View, index: number, writes: boolean): boolean;
}

type SourceBody = Generator<Emission | undefined, unknown, unknown>;
type Resumption = "next" | "throw" | "return";
/** Any typed array, as far as its bulk methods go. */
type Bulk = Int32Array & View;

const GeneratorFunction = function* () {}.constructor;
const TypedArray = Object.getPrototypeOf(Int32Array) as Int32ArrayConstructor;

/** Built-in methods that call back or write in bulk, and so are replaced by coroutines. */
export const TWINNED_NAMES = new Set(
  "call apply bind from forEach map filter some every find findIndex fill set copyWithin subarray".split(" "),
);

/** Longer bulk writes to shared memory are made in this many pieces. */
const PIECES = 8;

/** Calls `f` from a coroutine. */
export function* call(f: Callable, self?: unknown, ...args: unknown[]): Coroutine<unknown> {
  const { co } = f as Routine;
  return co ? yield* co.apply(self, args) : (f as Routine).apply(self, args);
}

class Emission {
  constructor(readonly value: unknown) {}
}

/** The state of a `for...of` loop. */
class Cursor {
  done: boolean | undefined = false;
  value: unknown = undefined;

  constructor(private readonly iterator: Iterator<unknown>) {}

  *advance(): Coroutine<boolean> {
    this.done = true;
    ({ done: this.done, value: this.value } = (yield* call(
      this.iterator.next,
      this.iterator,
    )) as IteratorResult<unknown>);
    return !this.done;
  }

  *close(): Coroutine {
    if (this.iterator.return) yield* call(this.iterator.return, this.iterator);
  }
}

function* open(iterable: Iterable<unknown>): Coroutine<Cursor> {
  return new Cursor((yield* call(iterable[Symbol.iterator], iterable)) as Iterator<unknown>);
}

function* collect(iterable: Iterable<unknown>): Coroutine<unknown[]> {
  if (Array.isArray(iterable)) return [...iterable];
  if (!iterable[Symbol.iterator]) return Array.from(iterable);
  const values = [];
  for (const cursor = yield* open(iterable); yield* cursor.advance();) values.push(cursor.value);
  return values;
}

/** Makes the `$` of transformed code, which reports to `machine`. */
export function createRuntime(machine: Machine): Runtime {
  function routine(co: Co): Routine {
    function plain(this: unknown, ...args: unknown[]): unknown {
      machine.unbroken++;
      try {
        const { done, value } = co.apply(this, args as never[]).next();
        if (!done) throw new Error("A thread had to wait inside a constructor, an accessor or a built-in's callback.");
        return value;
      } finally {
        machine.unbroken--;
      }
    }
    plain.co = co as Routine["co"];
    return plain;
  }

  function wrapMethods(type: { prototype: object }): void {
    for (const holder of [type, type.prototype] as Record<PropertyKey, unknown>[]) {
      for (const key of Reflect.ownKeys(holder)) {
        const { value } = Object.getOwnPropertyDescriptor(holder, key)!;
        if (value instanceof GeneratorFunction) holder[key] = routine(value as Co);
      }
    }
  }

  /** A generator of the source: passes suspensions up, and stops at emissions. */
  class SourceGenerator {
    constructor(private readonly body: SourceBody) {}
    *resume(how: Resumption, argument: unknown): Coroutine<IteratorResult<unknown>> {
      for (let step = this.body[how](argument); ; step = this.body.next()) {
        if (step.done) return step;
        if (step.value instanceof Emission) return { done: false, value: step.value.value };
        yield;
      }
    }
    [Symbol.iterator](): this {
      return this;
    }
  }
  for (const how of ["next", "throw", "return"] as const) {
    const resume = routine(function* (this: SourceGenerator, argument: unknown) {
      return yield* this.resume(how, argument);
    });
    Object.assign(SourceGenerator.prototype, { [how]: resume });
  }

  return {
    call,
    routine,
    wrapMethods,
    open,
    collect,
    twin: twinFinder(machine, routine),
    generator: (body) => new SourceGenerator(body),
    emit: (value) => new Emission(value),
    *emitAll(iterable) {
      const cursor = yield* open(iterable);
      while (yield* cursor.advance()) yield new Emission(cursor.value);
      return cursor.value;
    },
    view: (view) => machine.memory.tag(view),
    construct: () => machine.construction(),
    touch: (view, index, writes) => machine.plainAccess(view, index, writes),
  };
}

function twinFinder(machine: Machine, routine: Runtime["routine"]): Runtime["twin"] {
  const twins = new Map<unknown, Callable>();
  const define = (native: unknown, co: Co): void => void twins.set(native, { co });

  define(Function.prototype.call, function* (this: Routine, self: unknown, ...args: unknown[]) {
    return yield* call(this, self, ...args);
  });
  define(Function.prototype.apply, function* (this: Routine, self: unknown, args?: unknown[]) {
    return yield* call(this, self, ...(args ?? []));
  });
  twins.set(Function.prototype.bind, function (this: Routine, ...args: [unknown, ...unknown[]]) {
    return this.co ? routine(this.co.bind(...args)) : this.bind(...args);
  });

  function* each(
    items: unknown[],
    f: Routine,
    stops: (answer: unknown) => boolean = () => false,
  ): Coroutine<unknown[]> {
    const answers: unknown[] = [];
    for (let i = 0; i < items.length && !(i > 0 && stops(answers[i - 1])); i++) {
      answers.push(yield* call(f, undefined, items[i], i, items));
    }
    return answers;
  }
  define(Array.from, function* (source: Iterable<unknown>, f?: Routine) {
    const items = yield* collect(source);
    return f ? yield* each(items, f) : items;
  });
  // The callbacks run first, as far as the built-in would go; the built-in then gets their answers.
  const stoppers = { forEach: undefined, map: undefined, filter: undefined, every: (answer: unknown) => !answer };
  for (const [name, stops] of Object.entries({ ...stoppers, some: Boolean, find: Boolean, findIndex: Boolean })) {
    const native = Reflect.get(Array.prototype, name) as Routine;
    define(native, function* (this: unknown[], f: Routine) {
      if (!f.co) return native.call(this, f);
      const answers = yield* each(this, f, stops);
      return native.call(this, (_: unknown, i: number) => answers[i]);
    });
  }

  /** Writes `count` elements at `start` through `write(from, to)`, in pieces between which the thread may stop. */
  function* inPieces(
    view: Bulk,
    start: number,
    count: number,
    write: (from: number, to: number) => void,
  ): Coroutine<Bulk> {
    const piece = Math.ceil(count / PIECES);
    for (let from = 0; from < count; from += piece) {
      const to = Math.min(count, from + piece);
      if (view.$memory && machine.plainAccess(view, start + from, true, to - from)) yield;
      write(from, to);
    }
    return view;
  }
  define(
    TypedArray.prototype.fill,
    function* (this: Bulk, value: number, start: number = 0, end: number = this.length) {
      if (!this.$memory) return this.fill(value, start, end);
      return yield* inPieces(this, start, end - start, (from, to) => this.fill(value, start + from, start + to));
    },
  );
  define(TypedArray.prototype.set, function* (this: Bulk, source: Bulk, start: number = 0) {
    if (source.$memory && machine.plainAccess(source, 0, false, source.length)) yield;
    if (!this.$memory || !source.subarray || source.buffer === this.buffer) {
      if (this.$memory && machine.plainAccess(this, start, true, source.length)) yield;
      return this.set(source, start);
    }
    yield* inPieces(this, start, source.length, (from, to) => this.set(source.subarray(from, to), start + from));
  });
  define(TypedArray.prototype.copyWithin, function* (this: Bulk, target: number, start: number, end?: number) {
    const count = Math.min(this.subarray(start, end).length, this.length - target);
    if (this.$memory && count > 0) {
      if (machine.plainAccess(this, start, false, count)) yield;
      if (machine.plainAccess(this, target, true, count)) yield;
    }
    return this.copyWithin(target, start, end);
  });
  twins.set(TypedArray.prototype.subarray, function (this: Bulk, start?: number, end?: number) {
    return machine.memory.tag(this.subarray(start, end));
  });

  return (f) => twins.get(f) ?? f;
}
