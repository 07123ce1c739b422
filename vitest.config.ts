export { default } from "./tooling/presets/src/vitest.js";
