import assert from "node:assert/strict";
import { createRequire } from "node:module";
import test from "node:test";
import lexer from "sasskit/lexer";
import * as utils from "sasskit/lexer/utils";
import { tokenize } from "sasskit/syntax";
import { mutations, samples } from "../support/mutation.mjs";

const streams = [
  ["scss", "$a:-1.5em", "Variable $a|Punctuation :|Operator -|Number 1.5em"],
  [
    "scss",
    "@if a!=#{b}// c",
    "AtKeyword @if|Space  |Identifier a|Operator !=|InterpolationStart #{|Identifier b|Punctuation }|LineComment // c",
  ],
  [
    "css",
    "url(//a)'b'#fff/**/U+2?//",
    "Url url(//a)|String 'b'|Hash #fff|Comment /**/|UnicodeRange U+2?|Operator /|Operator /",
  ],
  ["less", "@{a}", "InterpolationStart @{|Identifier a|Punctuation }"],
];

for (const [syntax, text, expected] of streams) {
  test(`tokenizes ${text}`, () => {
    assert.equal([...tokenize(text, { syntax })].map((token) => `${token.type} ${token.text}`).join("|"), expected);
  });
}

test("a stream peeks, ends and reports", () => {
  const tokens = tokenize("a\n b");
  assert.deepEqual(tokens.peek(2), { type: "Identifier", text: "b", start: 3, end: 4, line: 2, column: 2 });
  assert.deepEqual([tokens.peek(3), tokens.next().text, tokens.next().text, tokens.eof()], [null, "a", "\n ", false]);
  assert.throws(() => tokens.err("No."), { name: "SyntaxError", message: "No. (2:2)", line: 2, column: 2 });
  assert.deepEqual([tokens.next().text, tokens.next(), tokens.eof()], ["b", null, true]);
});

function drain(tokens) {
  const all = [];
  while (!tokens.eof()) all.push(tokens.next());
  return all;
}

test("the lexer gives arrays without sigils, quotes and units", () => {
  assert.deepEqual(drain(lexer("@if $a*2px{#fff\n'b'/*c*/")), [
    ["atrule", "if", 3, 1, 1],
    ["space", " ", 1, 1, 4],
    ["variable", "a", 2, 1, 5],
    ["operator", "*", 1, 1, 7],
    ["number", "2", 1, 1, 8],
    ["identifier", "px", 2, 1, 9],
    ["punctuation", "{", 1, 1, 11],
    ["color_hex", "fff", 4, 1, 12],
    ["space", "\n", 1, 1, 16],
    ["string", "b", 3, 2, 1],
    ["comment", "c", 5, 2, 4],
  ]);
});

test("the lexer's lengths add up to any input", () => {
  for (const text of mutations(samples.scss, 100)) {
    assert.equal(
      drain(lexer(text)).reduce((sum, token) => sum + token[2], 0),
      text.length,
    );
  }
});

test("the lexer peeks and reports, and is what require gives", () => {
  const tokens = createRequire(import.meta.url)("sasskit/lexer")("1px");
  assert.deepEqual([tokens.peek(1)[1], tokens.peek(2), tokens.next()[1]], ["px", null, "1"]);
  assert.throws(() => tokens.err("No."), { line: 1, column: 2 });
});

test("the lexer's helpers test and assert", () => {
  const token = lexer(":").next();
  assert.deepEqual(
    [utils.isType(token, "punctuation"), utils.isValue(token, ";"), utils.isType(null, "space")],
    [true, false, false],
  );
  assert.deepEqual(
    [utils.notType(token, "space"), utils.notValue(token, ":"), utils.notValue(null, ":")],
    [true, false, false],
  );
  utils.assertValue(token, ":");
  assert.throws(() => utils.assertType(token, "space"), { line: 1, column: 1 });
  assert.throws(() => utils.assertValue(null, ":"), /has ended/);
});
