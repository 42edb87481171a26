// Runs tables of syntax tests. Expected CSS is the expanded output with each line break and its indentation as a space.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

function compileOnOneLine(source, syntax) {
  return sass.compileString(source, { syntax, logger: sass.Logger.silent }).css.replace(/\n\s*/g, " ");
}

/** Rows of `[feature, source, css]`. */
export function testAccepted(syntax, rows) {
  for (const [feature, source, css] of rows) {
    test(`${syntax} reads ${feature}`, () => assert.equal(compileOnOneLine(source, syntax), css));
  }
}

/** Rows of `[fault, source, line]`, with lines counted from 1. */
export function testRejected(syntax, rows) {
  for (const [fault, source, line] of rows) {
    test(`${syntax} rejects ${fault}`, () => {
      assert.throws(
        () => compileOnOneLine(source, syntax),
        (error) => {
          assert.equal(error.span.start.line + 1, line);
          return true;
        },
      );
    });
  }
}
