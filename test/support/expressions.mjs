// Runs tables of SassScript expressions, each as the value of a declaration.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

const PRELUDE = ["color", "list", "map", "math", "meta", "selector", "string"]
  .map((name) => `@use "sass:${name}";`)
  .join(" ");

function evaluate(expression, options) {
  const { css } = sass.compileString(`${PRELUDE}\nout { value: ${expression} }`, {
    logger: sass.Logger.silent,
    ...options,
  });
  return css.replace(/^out ?\{\s*value: ?/, "").replace(/;?\s*\}$/, "");
}

/** Rows of `[expression, css]`. */
export function testExpressions(topic, rows, options = {}) {
  for (const [expression, css] of rows) {
    test(`${topic}: ${expression}`, () => assert.equal(evaluate(expression, options), css));
  }
}

/** Rows of `[expression, message]`, where the message is a pattern. */
export function testExpressionErrors(rows) {
  for (const [expression, sassMessage] of rows) {
    test(`rejects ${expression}`, () => assert.throws(() => evaluate(expression, {}), { sassMessage }));
  }
}
