// Stands in for `node:assert/strict`, as far as the suites use it.
import { assert } from "chai";

async function rejects(
  action: Promise<unknown> | (() => Promise<unknown>),
  expected: Record<string, string | RegExp>,
  label?: string,
): Promise<void> {
  const error = await (typeof action === "function" ? action() : action).then(
    () => assert.fail(`${label}: nothing was thrown`),
    (error: Record<string, string>) => error,
  );
  for (const [key, wanted] of Object.entries(expected)) {
    if (wanted instanceof RegExp) assert.match(error[key], wanted, label);
    else assert.strictEqual(error[key], wanted, label);
  }
}

export default { ok: assert.ok, fail: assert.fail, equal: assert.strictEqual, deepEqual: assert.deepEqual, rejects };
