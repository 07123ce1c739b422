// Built-ins that run callbacks. They are transformed like the code under test, so that those callbacks can be suspended.

export class Promise {
  outcome = undefined;
  reactions = [];

  /** Stands in for the constructor, which could not be suspended. */
  static start(executor) {
    const { promise, resolve, reject } = Promise.withResolvers();
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
    return promise;
  }

  static withResolvers() {
    const promise = new Promise();
    let locked = false;
    const once = (fulfils) => (value) => {
      if (locked) return;
      locked = true;
      if (fulfils && value instanceof Promise) value.react((outcome) => promise.settle(outcome));
      else promise.settle({ fulfils, value });
    };
    return { promise, resolve: once(true), reject: once(false) };
  }

  static resolve(value) {
    return value instanceof Promise ? value : new Promise().settle({ fulfils: true, value });
  }

  static reject(value) {
    return new Promise().settle({ fulfils: false, value });
  }

  settle(outcome) {
    this.outcome = outcome;
    for (const reaction of this.reactions) this.react(reaction);
    return this;
  }

  react(reaction) {
    if (this.outcome) queueMicrotask(() => reaction(this.outcome));
    else this.reactions.push(reaction);
  }

  then(onValue, onError) {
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

  catch(onError) {
    return this.then(undefined, onError);
  }

  finally(action) {
    const after = () => Promise.resolve(action()).then(() => this);
    return this.then(after, after);
  }
}

export class AbortSignal {
  aborted = false;
  reason = undefined;
  listeners = new Set();

  addEventListener(_type, listener) {
    this.listeners.add(listener);
  }

  removeEventListener(_type, listener) {
    this.listeners.delete(listener);
  }

  throwIfAborted() {
    if (this.aborted) throw this.reason;
  }

  /** What `AbortController.abort` does. */
  fire(reason) {
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners) {
      if (listener.handleEvent) listener.handleEvent({ target: this });
      else listener.call(this, { target: this });
    }
  }
}
