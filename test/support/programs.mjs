// Runs tables of whole programs on sasskit and on Dart Sass, and compares their CSS, messages and error places.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "./folder.mjs";
import { sameAsReference } from "./reference.mjs";

const lines = (stack) => stack?.replace(/:\d+ +/g, " ");

/** Rows of `[feature, entry, expected, otherFiles]`. `expected` is the CSS on one line, or a pattern for the error. */
export function testPrograms(rows) {
  for (const [feature, entry, expected, files = {}] of rows) {
    test(feature, async (t) => {
      const root = temporaryFolder(t, { ...files, "entry.scss": entry });
      const messages = [];
      const { result } = await sameAsReference((sass, note) => {
        const logger = {
          warn: (_, { deprecationType, stack }) => note(deprecationType?.id, lines(stack)),
          debug: (message) => note(message),
        };
        try {
          return sass.compile(path.join(root, "entry.scss"), { logger, verbose: true }).css.replace(/\n\s*/g, " ");
        } catch (error) {
          if (!(error instanceof sass.Exception)) throw error;
          messages.push(error.message);
          return lines(error.sassStack);
        }
      });
      if (expected instanceof RegExp) assert.match(messages[0] ?? `no error, but ${result}`, expected);
      else assert.equal(messages[0] ?? result, expected);
    });
  }
}
