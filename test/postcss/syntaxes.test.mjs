import assert from "node:assert/strict";
import test from "node:test";
import postcss from "postcss";
import * as syntaxes from "sasskit/postcss";
import sugarss from "sasskit/sugarss";
import { parse } from "sasskit/syntax";
import { mutations, samples } from "../support/mutation.mjs";

const all = { ...syntaxes, sugarss };

for (const [name, sample] of Object.entries(samples)) {
  const syntax = all[name];

  test(`the ${name} sample prints back through PostCSS, with any line ends`, () => {
    for (const text of [sample, `\ufeff${sample.replaceAll("\n", "\r\n")}`]) {
      assert.equal(postcss([() => {}]).process(text, { syntax, from: undefined }).css, text);
      assert.equal(syntax.parse(text).clone().toString(syntax), text);
    }
  });

  test(`damaged ${name} prints back exactly, or is refused with a place`, () => {
    let printed = 0;
    for (const text of mutations(sample, 600)) {
      let root;
      try {
        root = syntax.parse(text);
      } catch (error) {
        assert.ok(error instanceof postcss.CssSyntaxError && error.line > 0, `${error.stack}\n${JSON.stringify(text)}`);
        if (name !== "sugarss") assert.notDeepEqual(parse(text, { syntax: name }).errors, []);
        continue;
      }
      assert.equal(root.toString(syntax), text);
      printed++;
    }
    assert.ok(printed > 30);
  });
}

for (const name of ["css", "scss", "sass", "less"]) {
  test(`sasskit/postcss/${name} is that syntax`, async () => {
    assert.deepEqual({ ...(await import(`sasskit/postcss/${name}`)).default }, all[name]);
  });
}

test("CSS gives the nodes that PostCSS's own parser does", () => {
  const text = `@import "a" ;/* b */\n@media  print{a /* c */ b,\nd{ *top : 0 ;; left:1px /* e */ 2px ! important;--f: {g:h} ;--i: ;j:k }; }\n@l;`;
  const plain = (root) => {
    const { inputs: _, ...json } = JSON.parse(JSON.stringify(root));
    return json;
  };
  assert.deepEqual(plain(syntaxes.css.parse(text)), plain(postcss.parse(text)));
});

const shapes = [
  ["scss", "$a: 1 !default;", { type: "decl", prop: "$a", value: "1 !default", sassType: "variable-declaration" }],
  ["scss", "// a */ b", { type: "comment", text: "a *//* b", sassType: "sass-comment" }],
  ["scss", "font: { size: 1px }", { type: "rule", selector: "font:" }],
  ["scss", "font: bold { size: 1px }", { type: "decl", value: "bold", isNested: true }],
  ["scss", "a: (b, // c\n d);", { value: "(b, \n d)" }],
  ["scss", "a: url(//b/*c*/);", { value: "url(//b/*c*/)" }],
  ["scss", "a:;", { prop: "a", value: "" }],
  ["scss", "@#{$a}-b c;", { name: "#{$a}-b", params: "c", sassType: "atrule" }],
  ["sass", "=a($b)\n  c: d", { name: "mixin", params: "a($b)", sassType: "mixin-rule" }],
  ["sass", "+a", { name: "include", params: "a" }],
  ["sass", "\\:hover\n  a: b", { selector: ":hover" }],
  ["less", "@a: 1px;", { type: "atrule", name: "a", value: "1px", variable: true }],
  ["less", "@for: 1;", { name: "for", variable: true, sassType: "atrule" }],
  ["less", ".a(1; 2) !important;", { name: "a", params: "(1; 2)", mixin: true, important: true }],
  ["less", "each(@a, { b: c });", { name: "each", function: true }],
  ["less", "&:extend(.a);", { prop: "&", value: "extend(.a)", extend: true }],
  ["less", '@import (css) "a";', { import: true, options: "(css)", filename: '"a"' }],
  ["less", "// a", { type: "comment", inline: true }],
  ["sugarss", "@media a \\\n  b // c\n  d: e", { params: "a \n  b " }],
];

for (const [name, text, expected] of shapes) {
  test(`${name} reads ${JSON.stringify(text)}`, () => {
    const root = all[name].parse(text);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, root.first[key]])), expected);
    assert.equal(root.toString(all[name]), text);
  });
}

const faults = [
  ["scss", "a {\n  b: (1;\n}", 2, 6],
  ["scss", 'a {\n  b: "c;\n}', 2, 6],
  ["scss", "a {\n  b: c", 1, 3],
  ["scss", "a {\n  b\n}", 2, 3],
  ["less", "a {}\n}", 2, 1],
  ["css", "a:}", 1, 3],
  ["css", "a:/*", 1, 3],
  ["sass", "a\n    b: c\n  d: e", 3, 3],
  ["sugarss", "a\n  b\n     c: d", 3, 6],
  ["sugarss", "a\n  b: c;", 2, 7],
];

for (const [name, text, line, column] of faults) {
  test(`${name} refuses ${JSON.stringify(text)}`, () => {
    assert.throws(() => all[name].parse(text, { from: "/a" }), { name: "CssSyntaxError", line, column });
  });
}

const edits = [
  ["scss", "a { // b\n}", (root) => (root.first.raws.after = " "), "a { // b\n }"],
  ["scss", "a { b: c }", (root) => root.first.append(" $d: 1; // e\n"), "a { b: c; $d: 1 // e\n }"],
  ["scss", "a { b: c // d\n e; }", (root) => (root.first.first.value = "f"), "a { b: f; }"],
  ["scss", "// a", (root) => (root.first.text = "b"), "// b"],
  ["scss", "// a", (root) => (root.first.raws.text = "b"), "// b"],
  ["scss", "@content;", (root) => (root.first.params = "a"), "@content a;"],
  ["less", "@a: 1;", (root) => (root.first.value = "2"), "@a: 2;"],
  [
    "sass",
    "a\n\tb: c\n",
    (root) => root.first.append({ selector: "d", nodes: [{ prop: "e", value: "f" }] }),
    "a\n\tb: c\n\td\n\t\te: f\n",
  ],
  [
    "sass",
    "a\n  b\n    // c\n      d\n    e: f\n",
    (root) => root.append(root.first.first),
    "a\nb\n    // c\n      d\n    e: f\n",
  ],
  [
    "sass",
    "a\n  b: c\nd\n  // e\n    f\n",
    (root) => root.first.append(root.last),
    "a\n  b: c\n  d\n    // e\n      f\n",
  ],
  ["sass", "+a\n", (root) => (root.first.name = "debug"), "@debug a\n"],
  ["sugarss", "a\n  b: c\n", (root) => root.prepend({ name: "d", params: "e" }), "@d e\na\n  b: c\n"],
];

for (const [name, text, edit, expected] of edits) {
  test(`${name} stays sound after ${edit}`, () => {
    const root = all[name].parse(text);
    edit(root);
    assert.equal(root.toString(all[name]), expected);
  });
}

test("one syntax's nodes print in another", () => {
  const braced = "a,\nb{top:0;/* c */d{*left:1px!important}}";
  assert.equal(postcss.parse(braced).toString(sugarss), "a, b\n  top: 0\n  /* c */\n  d\n    *left: 1px!important");
  assert.equal(syntaxes.sass.parse("a\n  +b\n  :top 0").toString(syntaxes.scss), "a {\n  @include b;\n  top: 0\n}");
  assert.equal(sugarss.parse("a // b\n  top: 0 // c").toString(), "a /* b */ {\n  top: 0 /* c */\n}");
});

for (const [name, text] of [
  ["scss", "// a\nb {\n  top: 0;\n}\n"],
  ["sass", "// a\nb\n  top: 0\n"],
  ["sugarss", "// a\nb\n  top: 0\n"],
]) {
  test(`a source map leads back to ${name}`, () => {
    const dropComment = (root) => void root.first.remove();
    const { css, map } = postcss([dropComment]).process(text, {
      syntax: all[name],
      from: "in",
      to: "out",
      map: { inline: false },
    });
    const { line, column } = new postcss.Input(css, { from: "out", map: { prev: map.toString() } }).origin(2, 3);
    assert.deepEqual([line, column], [3, 3]);
  });
}
