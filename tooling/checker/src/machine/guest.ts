// Built-ins that run callbacks. They are transformed like the code under test, so that those callbacks can be
// suspended.

interface Settlement {
  fulfils: boolean;
  value: unknown;
}

type Handler = (value: unknown) => unknown;

export interface Resolvers {
  promise: Promise;
  resolve: Handler;
  reject: Handler;
}

export class Promise {
  outcome: Settlement | undefined = undefined;
  reactions: ((outcome: Settlement) => void)[] = [];

  /** Stands in for the constructor, which could not be suspended. */
  static start(executor: (resolve: Handler, reject: Handler) => void): Promise {
    const { promise, resolve, reject } = Promise.withResolvers();
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
    return promise;
  }

  static withResolvers(): Resolvers {
    const promise = new Promise();
    let locked = false;
    const once =
      (fulfils: boolean): Handler =>
      (value) => {
        if (locked) return;
        locked = true;
        if (fulfils && value instanceof Promise) value.react((outcome) => promise.settle(outcome));
        else promise.settle({ fulfils, value });
      };
    return { promise, resolve: once(true), reject: once(false) };
  }

  static resolve(value: unknown): Promise {
    return value instanceof Promise ? value : new Promise().settle({ fulfils: true, value });
  }

  static reject(value: unknown): Promise {
    return new Promise().settle({ fulfils: false, value });
  }

  static race(promises: Promise[]): Promise {
    const { promise, resolve, reject } = Promise.withResolvers();
    for (const each of promises) each.then(resolve, reject);
    return promise;
  }

  settle(outcome: Settlement): this {
    this.outcome = outcome;
    for (const reaction of this.reactions) this.react(reaction);
    return this;
  }

  react(reaction: (outcome: Settlement) => void): void {
    if (this.outcome) queueMicrotask(() => reaction(this.outcome!));
    else this.reactions.push(reaction);
  }

  then(onValue?: Handler, onError?: Handler): Promise {
    const { promise, resolve, reject } = Promise.withResolvers();
    this.react(({ fulfils, value }) => {
      const handler = fulfils ? onValue : onError;
      try {
        if (handler) resolve(handler(value));
        else (fulfils ? resolve : reject)(value);
      } catch (error) {
        reject(error);
      }
    });
    return promise;
  }

  catch(onError: Handler): Promise {
    return this.then(undefined, onError);
  }

  finally(action: () => unknown): Promise {
    const after = (): Promise => Promise.resolve(action()).then(() => this);
    return this.then(after, after);
  }
}

type Handle = (event: { target: AbortSignal }) => void;
type Listener = Handle | { handleEvent: Handle };

export class AbortSignal {
  aborted = false;
  reason: unknown = undefined;
  listeners = new Set<Listener>();

  addEventListener(_type: string, listener: Listener): void {
    this.listeners.add(listener);
  }

  removeEventListener(_type: string, listener: Listener): void {
    this.listeners.delete(listener);
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }

  /** What `AbortController.abort` does. */
  fire(reason: unknown): void {
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners) {
      if ("handleEvent" in listener) listener.handleEvent({ target: this });
      else listener.call(this, { target: this });
    }
  }
}

export class AbortController {
  readonly signal = new AbortSignal();

  abort(reason: unknown): void {
    this.signal.fire(reason);
  }
}
