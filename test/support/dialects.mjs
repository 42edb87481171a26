// Tables of programs in one dialect.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

const MODULES = ["color", "list", "math", "meta", "selector"].map((name) => `@use "sass:${name}";`).join("");

/** The CSS on one line, and the ids of the deprecations that were reported. */
export function compileIn(dialect, source, options = {}) {
  const deprecations = [];
  const logger = { warn: (_, { deprecationType }) => void deprecations.push(deprecationType?.id) };
  const css = sass.compileString(source, { dialect, logger, ...options }).css.replace(/\n\s*/g, " ");
  return { css, deprecations };
}

/** Rows of `[source, expected]`, where `expected` is the CSS on one line or a pattern for the error. None may warn. */
export function testStylesheets(dialect, rows, options = {}) {
  for (const [source, expected] of rows) {
    test(`${dialect}: ${JSON.stringify(source.replace(MODULES, ""))}`, () => {
      const compile = () => compileIn(dialect, source, options);
      if (expected instanceof RegExp) assert.throws(compile, expected);
      else assert.deepEqual(compile(), { css: expected, deprecations: [] });
    });
  }
}

/** As `testStylesheets`, for expressions, in which `$eight` is 8. */
export function testValues(dialect, rows) {
  testStylesheets(
    dialect,
    rows.map(([expression, expected]) => [
      `${MODULES}$eight: 8; a { b: ${expression} }`,
      expected instanceof RegExp ? expected : `a { b: ${expected}; }`,
    ]),
  );
}
