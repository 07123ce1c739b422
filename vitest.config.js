export { default } from "./tooling/presets/vitest.js";
