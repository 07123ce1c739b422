// Stands in for `node:worker_threads`, as far as the suites use it. Every thread loads this before the packages.
if (location.pathname.startsWith("/no-wait-async/")) delete Atomics.waitAsync;

// A violation that the code catches is still reported to a site's owner, so it counts.
addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) => {
  throw new Error(`${sourceFile} broke the content security policy with ${blockedURI}`);
});

function emitter(port) {
  return {
    postMessage: (message) => port.postMessage(message),
    on(event, listener) {
      port.addEventListener(event, ({ data, message }) => listener(event === "error" ? new Error(message) : data));
      port.start?.();
    },
  };
}

export class Worker {
  constructor(url, { workerData } = {}) {
    // A port keeps messages until the worker listens, which its global scope does not.
    const { port1, port2 } = new MessageChannel();
    const [messages, errors] = [emitter(port1), emitter((this.inner = new globalThis.Worker(url, { type: "module" })))];
    this.inner.postMessage({ workerData, port: port2 }, [port2]);
    this.postMessage = messages.postMessage;
    this.on = (event, listener) => (event === "error" ? errors : messages).on(event, listener);
  }

  async terminate() {
    this.inner.terminate();
  }
}

const start = globalThis.document ? {} : (await new Promise((resolve) => (onmessage = resolve))).data;
export const { workerData } = start;
export const parentPort = start.port && emitter(start.port);
