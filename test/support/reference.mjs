// Differential tests: one scenario, run on sasskit and on Dart Sass.
import assert from "node:assert/strict";
import * as reference from "dart-sass-js";
import * as sasskit from "sasskit";

/**
 * Runs `scenario(sass, note)` on both, and expects the same notes and the same result or kind of error. The wording
 * of errors is not compared. Gives what sasskit did, as `{ notes, result }` or `{ notes, error }`.
 */
export async function sameAsReference(scenario) {
  const actual = await observe(sasskit, scenario);
  assert.deepEqual(actual, await observe(reference, scenario));
  return actual;
}

async function observe(sass, scenario) {
  const notes = [];
  try {
    return plain({ notes, result: await scenario(sass, (...note) => void notes.push(plain(note))) });
  } catch (error) {
    if (error instanceof assert.AssertionError) throw error;
    if (!(error instanceof sass.Exception)) return { notes, error: "not a Sass exception" };
    return { notes, error: plain({ span: spanData(error.span), stack: error.sassStack }) };
  }
}

export function spanData(span) {
  if (span == null) return null;
  const place = ({ offset, line, column }) => ({ offset, line, column });
  return {
    url: span.url ?? null,
    start: place(span.start),
    end: place(span.end),
    text: span.text,
    context: span.context,
  };
}

/** URLs become strings, and undefined fields go. */
function plain(value) {
  return JSON.parse(JSON.stringify(value));
}
