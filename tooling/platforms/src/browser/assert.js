// Stands in for `node:assert/strict`, as far as the suites use it.
import { assert } from "chai";

async function rejects(action, expected, label) {
  const error = await (typeof action === "function" ? action() : action).then(
    () => assert.fail(`${label}: nothing was thrown`),
    (error) => error,
  );
  for (const [key, wanted] of Object.entries(expected)) {
    (wanted instanceof RegExp ? assert.match : assert.strictEqual)(error[key], wanted, label);
  }
}

export default { ok: assert.ok, fail: assert.fail, equal: assert.strictEqual, deepEqual: assert.deepEqual, rejects };
