// Stands in for `node:worker_threads`, as far as the suites use it. Every thread loads this before the packages.
import type { Port, Scope, WebWorker } from "./scope.js";

interface Emitter {
  postMessage(message: unknown): void;
  on(event: "message" | "error", listener: (value: unknown) => void): void;
}

/** The first message that a worker gets. */
interface Start {
  workerData?: unknown;
  port?: Port;
}

const scope = globalThis as unknown as Scope;

if (scope.location.pathname.startsWith("/no-wait-async/")) Reflect.deleteProperty(Atomics, "waitAsync");

// A violation that the code catches is still reported to a site's owner, so it counts.
scope.addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) => {
  throw new Error(`${sourceFile} broke the content security policy with ${blockedURI}`);
});

// Unlike Node, a browser tells no parent of a worker's rejection, such as that of an import.
scope.onunhandledrejection = ({ reason }) => scope.reportError(reason);

function emitter(port: Port): Emitter {
  return {
    postMessage: (message) => port.postMessage(message),
    on(event, listener) {
      port.addEventListener(event, ({ data, message }) => listener(event === "error" ? new Error(message) : data));
      port.start?.();
    },
  };
}

export class Worker {
  readonly inner: WebWorker;
  readonly postMessage: Emitter["postMessage"];
  readonly on: Emitter["on"];

  constructor(url: URL, { workerData }: { workerData?: unknown } = {}) {
    // A port keeps messages until the worker listens, which its global scope does not.
    const { port1, port2 } = new scope.MessageChannel();
    this.inner = new scope.Worker(url, { type: "module" });
    const [messages, errors] = [emitter(port1), emitter(this.inner)];
    this.inner.postMessage({ workerData, port: port2 } satisfies Start, [port2]);
    this.postMessage = messages.postMessage;
    this.on = (event, listener) => (event === "error" ? errors : messages).on(event, listener);
  }

  async terminate(): Promise<void> {
    this.inner.terminate();
  }
}

const start = scope.document
  ? {}
  : await new Promise<Start>((resolve) => (scope.onmessage = ({ data }) => resolve(data as Start)));
export const { workerData } = start;
export const parentPort = start.port && emitter(start.port);
