import type { Scope } from "../browser/scope.js";
import { runScenarios } from "./scenarios.js";

declare const Worker: Scope["Worker"];

// Vite finds a worker's script by exactly this form.
const results = runScenarios(
  () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
  () => new Worker(new URL("./broken.js", import.meta.url), { type: "module" }),
);
Object.assign(globalThis, { results });
