// The runtime of transformed code. A coroutine yields nothing to be suspended, and an `Emission` for a `yield` of its source.

const GeneratorFunction = function* () {}.constructor;
const TypedArray = Object.getPrototypeOf(Int32Array);

/** Built-in methods that call back or write in bulk, and so are replaced by coroutines. */
export const TWINNED_NAMES = new Set(
  "call apply bind from forEach map filter some every find findIndex fill set copyWithin subarray".split(" "),
);

/** Longer bulk writes to shared memory are made in this many pieces. */
const PIECES = 8;

/** Calls `f` from a coroutine. */
export function* call(f, self, ...args) {
  return f.co ? yield* f.co.apply(self, args) : f.apply(self, args);
}

class Emission {
  constructor(value) {
    this.value = value;
  }
}

/** The state of a `for...of` loop. */
class Cursor {
  done = false;
  value = undefined;

  constructor(iterator) {
    this.iterator = iterator;
  }

  *advance() {
    this.done = true;
    ({ done: this.done, value: this.value } = yield* call(this.iterator.next, this.iterator));
    return !this.done;
  }

  *close() {
    if (this.iterator.return) yield* call(this.iterator.return, this.iterator);
  }
}

function* open(iterable) {
  return new Cursor(yield* call(iterable[Symbol.iterator], iterable));
}

function* collect(iterable) {
  if (Array.isArray(iterable)) return [...iterable];
  if (!iterable[Symbol.iterator]) return Array.from(iterable);
  const values = [];
  for (const cursor = yield* open(iterable); yield* cursor.advance();) values.push(cursor.value);
  return values;
}

/** Makes the `$` of transformed code, which reports to `machine`. */
export function createRuntime(machine) {
  function routine(co) {
    function plain(...args) {
      machine.unbroken++;
      try {
        const { done, value } = co.apply(this, args).next();
        if (!done) throw new Error("A thread had to wait inside a constructor, an accessor or a built-in's callback.");
        return value;
      } finally {
        machine.unbroken--;
      }
    }
    plain.co = co;
    return plain;
  }

  function wrapMethods(type) {
    for (const holder of [type, type.prototype]) {
      for (const key of Reflect.ownKeys(holder)) {
        const { value } = Object.getOwnPropertyDescriptor(holder, key);
        if (value instanceof GeneratorFunction) holder[key] = routine(value);
      }
    }
  }

  /** A generator of the source: passes suspensions up, and stops at emissions. */
  class SourceGenerator {
    constructor(body) {
      this.body = body;
    }
    *resume(how, argument) {
      for (let step = this.body[how](argument); ; step = this.body.next()) {
        if (step.done) return step;
        if (step.value instanceof Emission) return { done: false, value: step.value.value };
        yield;
      }
    }
    [Symbol.iterator]() {
      return this;
    }
  }
  for (const how of ["next", "throw", "return"]) {
    SourceGenerator.prototype[how] = routine(function* (argument) {
      return yield* this.resume(how, argument);
    });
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

function twinFinder(machine, routine) {
  const twins = new Map();
  const define = (native, co) => twins.set(native, { co });

  define(Function.prototype.call, function* (self, ...args) {
    return yield* call(this, self, ...args);
  });
  define(Function.prototype.apply, function* (self, args) {
    return yield* call(this, self, ...(args ?? []));
  });
  twins.set(Function.prototype.bind, function (...args) {
    return this.co ? routine(this.co.bind(...args)) : this.bind(...args);
  });

  function* each(items, f, stops = () => false) {
    const answers = [];
    for (let i = 0; i < items.length && !(i > 0 && stops(answers[i - 1])); i++) {
      answers.push(yield* call(f, undefined, items[i], i, items));
    }
    return answers;
  }
  define(Array.from, function* (source, f) {
    const items = yield* collect(source);
    return f ? yield* each(items, f) : items;
  });
  // The callbacks run first, as far as the built-in would go; the built-in then gets their answers.
  const stoppers = { forEach: undefined, map: undefined, filter: undefined, every: (answer) => !answer };
  for (const [name, stops] of Object.entries({ ...stoppers, some: Boolean, find: Boolean, findIndex: Boolean })) {
    define(Array.prototype[name], function* (f) {
      if (!f.co) return this[name](f);
      const answers = yield* each(this, f, stops);
      return this[name]((_, i) => answers[i]);
    });
  }

  /** Writes `count` elements at `start` through `write(from, to)`, in pieces between which the thread may stop. */
  function* inPieces(view, start, count, write) {
    const piece = Math.ceil(count / PIECES);
    for (let from = 0; from < count; from += piece) {
      if (view.$memory && machine.plainAccess(view, start + from, true)) yield;
      write(from, Math.min(count, from + piece));
    }
    return view;
  }
  define(TypedArray.prototype.fill, function* (value, start = 0, end = this.length) {
    if (!this.$memory) return this.fill(value, start, end);
    return yield* inPieces(this, start, end - start, (from, to) => this.fill(value, start + from, start + to));
  });
  define(TypedArray.prototype.set, function* (source, start = 0) {
    if (source.$memory && machine.plainAccess(source, 0, false)) yield;
    if (!this.$memory || !source.subarray || source.buffer === this.buffer) {
      if (this.$memory && machine.plainAccess(this, start, true)) yield;
      return this.set(source, start);
    }
    yield* inPieces(this, start, source.length, (from, to) => this.set(source.subarray(from, to), start + from));
  });
  define(TypedArray.prototype.copyWithin, function* (target, start, end) {
    if (this.$memory && machine.plainAccess(this, Math.min(target, this.length - 1), true)) yield;
    return this.copyWithin(target, start, end);
  });
  twins.set(TypedArray.prototype.subarray, function (start, end) {
    return machine.memory.tag(this.subarray(start, end));
  });

  return (f) => twins.get(f) ?? f;
}
