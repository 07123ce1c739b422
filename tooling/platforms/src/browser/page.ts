import { invoke } from "@threadq/contract/any-queue";
import { load, type PortableSubject } from "@threadq/contract/subject";
import { transcript } from "../suites/calls.js";
import { run } from "../suites/run.js";
import { terminateMany } from "../suites/terminations.js";

/** What the tests can ask of the page's main thread. */
const REQUESTS = {
  run,
  terminateMany,
  transcript: async (portable: PortableSubject) => transcript(await load(portable)),
  hasWaitAsync: () => "waitAsync" in Atomics,
  // eslint-disable-next-line no-new-func -- shows that the policy is in force
  compile: () => void new Function(""),
};

// The debugger's own evaluation is exempt from the content security policy, and a timer's callback is not.
async function ask(request: keyof typeof REQUESTS, ...args: unknown[]): Promise<unknown> {
  await new Promise((go) => setTimeout(go));
  return invoke(REQUESTS, request, ...args);
}

Object.assign(globalThis, { ask });
