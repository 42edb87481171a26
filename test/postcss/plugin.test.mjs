import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import postcss from "postcss";
import { SassNumber } from "sasskit";
import plugin, { sass, scss } from "sasskit/postcss";
import { temporaryFolder } from "../support/folder.mjs";

const files = { "_card.scss": "\n.card {\n  top: 1px + 1;\n}\n", "_bad.scss": "a {\n  top: $missing;\n}\n" };

function run(t, text, { plugins = [plugin()], syntax = scss } = {}) {
  const root = temporaryFolder(t, files);
  const [from, to] = ["main.scss", "main.css"].map((name) => path.join(root, name));
  return postcss(plugins).process(text, { from, to, syntax, map: { inline: false, annotation: false } });
}

function originOf({ css, map, opts }, line, column) {
  const origin = new postcss.Input(css, { from: opts.to, map: { prev: map.toString() } }).origin(line, column);
  return `${path.basename(origin.file)}:${origin.line}:${origin.column}`;
}

test("the plugin compiles, maps and names its dependencies", async (t) => {
  const prepend = (root) => void root.prepend("$gap: 3px;\n$unused: 0;\n");
  const result = await run(t, '@use "card";\na {\n  b { left: $gap }\n}', { plugins: [prepend, plugin] });
  assert.equal(result.css, ".card {\n  top: 2px;\n}\n\na b {\n  left: 3px;\n}\n");
  assert.deepEqual([originOf(result, 2, 3), originOf(result, 6, 3)], ["_card.scss:3:3", "main.scss:3:7"]);
  const file = path.join(path.dirname(result.opts.from), "_card.scss");
  assert.deepEqual(result.messages, [{ type: "dependency", plugin: "sasskit", file, parent: result.opts.from }]);
});

test("the indented syntax gives CSS, which later plugins see", (t) => {
  const Declaration = (node) => void (node.prop = "left");
  const plugins = [plugin({ style: "compressed" }), { postcssPlugin: "rename", Declaration }];
  assert.equal(run(t, "=a\n  top: 0\nb\n  +a\n", { plugins, syntax: sass }).css, "b{left:0}\n");
});

test("text without a file compiles, with an asynchronous function", async () => {
  const compile = plugin({ async: true, functions: { "two()": async () => new SassNumber(2) } });
  const { css } = await postcss([compile]).process("a { top: two() }", { syntax: scss, from: undefined });
  assert.equal(css, "a {\n  top: 2;\n}\n");
});

test("a warning becomes PostCSS's", (t) => {
  const [{ line, column, plugin: name }] = run(t, "a {\n  top: (1/2);\n}").warnings();
  assert.deepEqual([line, column, name], [2, 9, "sasskit"]);
  assert.match(run(t, '@warn "careful";').warnings()[0].text, /^careful\n.*main\.scss 1:1/);
});

for (const [text, file] of [
  ["a {\n  top: $missing;\n}", /main\.scss$/],
  ['@use "bad";', /_bad\.scss$/],
]) {
  test(`an error in ${file} has its place`, (t) => {
    assert.throws(() => run(t, text).css, { name: "CssSyntaxError", file, line: 2, column: 8, reason: /\$missing/ });
  });
}
