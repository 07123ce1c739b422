import { load } from "../contract.js";
import { transcript } from "../suites/calls.js";
import { run } from "../suites/run.js";

/** What the tests can ask of the page's main thread. */
const REQUESTS = {
  run,
  transcript: async (portable) => transcript(await load(portable)),
  hasWaitAsync: () => "waitAsync" in Atomics,
  // eslint-disable-next-line no-new-func -- shows that the policy is in force
  compile: () => void new Function(""),
};

// The debugger's own evaluation is exempt from the content security policy, and a timer's callback is not.
globalThis.ask = (request, ...args) => new Promise((go) => setTimeout(go)).then(() => REQUESTS[request](...args));
