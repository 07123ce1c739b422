// The parts of the contract suites that run without vitest.
export { listScenarios } from "@threadq/contract/scenarios";
export { insertions, removals, waits } from "../../contract/src/blocking/calls.js";
export { ascending, bytesOf, load, prepare, range } from "../../contract/src/subject.js";
export { open, pause, Pool, sharedWords, until } from "../../contract/src/threads/pool.js";
