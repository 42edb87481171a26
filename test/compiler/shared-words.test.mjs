// The parses of a compilation share their words and their buffer. No text may be mistaken for another there.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import * as sasskit from "sasskit";

function assertSameCss(source, files = {}) {
  const importer = {
    canonicalize: (url) => new URL(`db:${url}`),
    load: (url) => ({ contents: files[url.pathname], syntax: url.pathname === "plain" ? "css" : "scss" }),
  };
  const css = (sass) => sass.compileString(source, { importers: [importer], logger: sass.Logger.silent }).css;
  assert.equal(css(sasskit), css(reference));
}

test("more distinct words than the lexicon has places", () => {
  const words = Array.from({ length: 6000 }, (_, i) => `w${i.toString(36)}`);
  assertSameCss(`a { ${words.map((word, i) => `${word}: ${word} "${word}" ${i}px;`).join("\n")} }`);
});

test("words that differ only outside ASCII", () => {
  assertSameCss('$é: 1; $è: 2; a { é: è "é" "è" $é $è; è: é }');
});

test("one word as a name, a value, a string and a callee", () => {
  assertSameCss('@function a_b($a_b) { @return $a-b } a { a_b: a_b "a_b" a_b(1) red "red" red(#f00) 1px "1px" }');
});

test("a word means in plain CSS what it does there, whichever file has it first", () => {
  assertSameCss('$a: null true red; @use "plain"; b { c: null true red }', { plain: "a { b: null true red }" });
});

for (const runs of [1, 63, 64, 65, 200]) {
  test(`a file with ${runs} runs of characters outside ASCII, and then a shorter file`, () => {
    const long = Array.from({ length: runs }, (_, i) => `.é${i} { b: "–😀" } // ${"x".repeat(130)}`).join("\n");
    assertSameCss('@use "long"; @use "short";', { long, short: "c { d: e }" });
  });
}
