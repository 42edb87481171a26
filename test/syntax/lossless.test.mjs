import assert from "node:assert/strict";
import test from "node:test";
import { parse, parseSelector, parseValue, tokenize } from "sasskit/syntax";
import { mutations, samples } from "../support/mutation.mjs";

/** Checks that each node's children cover it exactly, which `String(tree)` alone would not show. */
function assertLossless(tree, text) {
  let leaves = "";
  tree.walk((node) => {
    if (node.start !== leaves.length || node.end <= node.start) assert.fail(`${node.type} in ${JSON.stringify(text)}`);
    if (node.children.length === 0) leaves += node.text;
  });
  assert.equal(leaves, text);
  assert.equal(String(tree), text);
  for (const { start, end } of tree.errors) assert.ok(start <= end && end <= text.length);
}

for (const [syntax, sample] of Object.entries(samples)) {
  test(`the ${syntax} sample has no errors, with any line ends`, () => {
    for (const text of [sample, `\ufeff${sample.replaceAll("\n", "\r\n")}`]) {
      const tree = parse(text, { syntax });
      assert.deepEqual(tree.errors, []);
      assertLossless(tree, text);
    }
  });

  test(`damaged text read as ${syntax} prints back exactly`, () => {
    for (const source of Object.values(samples)) {
      for (const text of mutations(source, source === sample ? 400 : 40)) {
        assertLossless(parse(text, { syntax }), text);
        assert.equal([...tokenize(text, { syntax })].map((token) => token.text).join(""), text);
      }
    }
  });

  test(`damaged ${syntax} fragments print back exactly`, () => {
    for (const text of mutations("a:not([b='c'], .d) > f(1px + #{$e}, (g: h)) !important", 200)) {
      assertLossless(parseValue(text, { syntax }), text);
      assertLossless(parseSelector(text, { syntax }), text);
    }
  });
}

const deep = [
  ["scss", "", "a{"],
  ["scss", "a{b:", "("],
  ["scss", "a{b:", "f("],
  ["scss", "a{b:", '"#{'],
  ["scss", "a{b:", "- "],
  ["scss", "a{b:", "(1, 1 1 or 1 and 1 == 1 < 1 + 1 * "],
  ["css", "", ":not("],
  ["css", "a{--b:", "{"],
  ["less", "", ".a({"],
  ["less", "", "a{b:f({"],
  ["sass", "$a: ", "["],
];

for (const [syntax, start, level] of deep) {
  test(`endless ${level} in ${syntax} meets the stated limit`, () => {
    const text = `${start}${level.repeat(3000)}a{}`;
    const tree = parse(text, { syntax });
    assert.ok(tree.errors.some(({ message }) => message.includes("limit of")));
    assertLossless(tree.clone(), text);
    assert.ok(JSON.stringify(tree).length > text.length);
  });
}

test("a long chain of operators is not deep", () => {
  assert.deepEqual(parse(`$a: 1${" + 1".repeat(20000)};`).errors, []);
});
