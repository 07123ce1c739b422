// The parts of the contract suites that run without vitest.
export { listScenarios } from "@threadq/contract/scenarios";
export { insertions, removals, waits } from "@threadq/contract/calls";
export { ascending, bytesOf, load, prepare, range } from "@threadq/contract/subject";
export { open, pause, Pool, sharedWords, until } from "@threadq/contract/pool";
