export { default } from "./tooling/presets/src/eslint.js";
