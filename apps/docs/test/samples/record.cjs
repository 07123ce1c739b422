// Preloaded in every thread of a sample. A worker's console is asynchronous and can lose its last lines; a file cannot.
const { appendFileSync } = require("node:fs");
const { format } = require("node:util");

globalThis.recordAs =
  (where) =>
  (...values) =>
    appendFileSync(process.env.SAMPLE_RECORDS, `${JSON.stringify([where, format(...values)])}\n`);
