import assert from "node:assert/strict";
import test from "node:test";
import postcss from "postcss";
import { Declaration, Interpolation, less, Root, sass, scss, StringExpression } from "sasskit/postcss";
import { mutations, samples } from "../support/mutation.mjs";

const one = { value: 1 };
const commas = { separator: ",", nodes: [one, one] };

const edits = [
  ["@use 'a/_b.c';", (rule) => (rule.namespace += "x"), '@use "a/_b.c" as bx;'],
  [
    '@use "a" as b with (\n  $c: 1 // d\n);',
    (rule) => (rule.namespace = null),
    '@use "a" as * with (\n  $c: 1 // d\n);',
  ],
  ['@use "a";', (rule) => (rule.useUrl = 'b"#{'), '@use "b\\"\\#{" as a;'],
  ['@use "a";', (rule) => rule.configuration.set("b", commas), '@use "a" with ($b: (1, 1));'],
  ['@use "a" with ($b_c: 2);', (rule) => rule.configuration.delete("b-c"), '@use "a";'],
  ['@forward "a" as b-* hide $c, d;', (rule) => (rule.hide = rule.hide.slice(1)), '@forward "a" as b-* hide d;'],
  ["@include a.b;", (rule) => rule.arguments.append({ name: "c", value: one }), "@include a.b($c: 1);"],
  ["@include a( 1,2 ) using ($b) {}", (rule) => (rule.namespace = "c"), "@include c.a( 1,2 ) using ($b) {}"],
  ["@mixin a($b: 2, $c...) {}", (rule) => (rule.parameters.first.defaultValue = undefined), "@mixin a($b, $c...) {}"],
  ["@function a() {}", (rule) => rule.parameters.append("b"), "@function a($b) {}"],
  ["@if $a  ==  1 {}", (rule) => (rule.ifCondition.right.value = 2), "@if $a  ==  2 {}"],
  ["@else {}", (rule) => (rule.elseCondition = { variableName: "a" }), "@else if $a {}"],
  ["@each $a, $b in $c {}", (rule) => (rule.variables = ["d"]), "@each $d in $c {}"],
  ["@for $a from 1 to 2 {}", (rule) => (rule.to = "through"), "@for $a from 1 through 2 {}"],
  [
    "@return 1 + 2;",
    (rule) => (rule.returnExpression = { operator: "*", left: rule.returnExpression, right: one }),
    "@return (1 + 2) * 1;",
  ],
  [
    "@media #{ $a } and (b) {}",
    (rule) => (rule.paramsInterpolation.first.variableName = "c"),
    "@media #{ $c } and (b) {}",
  ],
  [".a-#{$b} {}", (rule) => rule.selectorInterpolation.append(" c"), ".a-#{$b} c {}"],
  ["a {}", (rule) => (rule.selectorInterpolation = ["b-", { variableName: "c" }]), "b-#{$c} {}"],
  ["a-#{$b}: c;", (decl) => (decl.propInterpolation.last.namespace = "d"), "a-#{d.$b}: c;"],
  ["a: b.$c !important;", (decl) => (decl.valueExpression.namespace = "d"), "a: d.$c !important;"],
  ["a: '\\f101#{$b}';", (decl) => (decl.valueExpression.text.last.variableName = "c"), "a: '\\f101#{$c}';"],
  ["a: b;", (decl) => (decl.valueExpression.quotes = true), 'a: "b";'],
  ["a: 1.50px /* b */ 2px;", (decl) => (decl.valueExpression.last.unit = "em"), "a: 1.50px /* b */ 2em;"],
  ["a: 1 2;", (decl) => (decl.valueExpression.separator = ","), "a: 1, 2;"],
  ["a: [1, 2];", (decl) => decl.valueExpression.prepend(commas), "a: [(1, 1), 1, 2];"],
  ["a: f(1, 2);", (decl) => decl.valueExpression.arguments.removeChild(0), "a: f(2);"],
  ["--a: {b: #{$c}};", (decl) => (decl.valueExpression.text.nodes[1].variableName = "d"), "--a: {b: #{$d}};"],
  [
    "$a: (\n  b: 1,\n  c: 2,\n) !default;",
    (decl) => decl.valueExpression.append({ key: { text: "d" }, value: one }),
    "$a: (\n  b: 1,\n  c: 2,\n  d: 1,\n) !default;",
  ],
  ["$a: 1 !default;", (decl) => decl.assign({ guarded: false, global: true, variableName: "b" }), "$b: 1 !global;"],
  ["/* #{$a} */", (comment) => (comment.textInterpolation.first.variableName = "b"), "/* #{$b} */"],
];

for (const [text, edit, expected] of edits) {
  test(`${edit} rewrites ${JSON.stringify(text)}`, () => {
    const root = scss.parse(text);
    edit(root.first);
    assert.equal(String(root), expected);
  });
}

test("parts are edited in the indented syntax and in Less", () => {
  const indented = sass.parse("a\n  +b(1)\n");
  indented.first.first.arguments.first.value.value++;
  assert.equal(String(indented), "a\n  +b(2)\n");
  const root = less.parse("a { b: @c }");
  root.first.first.valueExpression.variableName = "d";
  assert.equal(String(root), "a { b: @d }");
});

test("an expression has a type, fields and a place", () => {
  const { valueExpression } = scss.parse('\na: -$b (c: null) f(#fff, $g: true) & "\\68";').first;
  assert.deepEqual(
    valueExpression.nodes.map(({ sassType }) => sassType),
    ["unary-operation", "map", "function-call", "selector-expr", "string"],
  );
  assert.equal(valueExpression.last.text.asPlain, "h");
  assert.ok(valueExpression instanceof postcss.Node);
  const { line, column, endColumn } = valueExpression.nodes[1].error("No.");
  assert.deepEqual([line, column, endColumn], [2, 8, 17]);
});

test("a part follows its statement's text, and a clone has parts of its own", () => {
  const declaration = scss.parse("a: 1").first;
  const stale = declaration.valueExpression;
  assert.equal(declaration.valueExpression, stale);
  declaration.value = "2";
  stale.value = 3;
  declaration.clone().valueExpression.value = 4;
  assert.deepEqual([declaration.value, declaration.valueExpression.value], ["2", 2]);
});

test("nodes are made from classes, properties or text", () => {
  const root = new Root();
  const text = new Interpolation({ nodes: ["b"] });
  root.append({ useUrl: "a", namespace: "z" });
  root.append(new Declaration({ prop: "a", valueExpression: new StringExpression({ quotes: true, text }) }));
  root.append({ prop: "c", valueExpression: { quotes: true, text: "d" } }, { variableName: "e", expression: one });
  root.append("@include f { g: h }", { ifCondition: { value: true } });
  assert.equal(root.nodes.join("|"), '@use "a" as z|a: "b"|c: "d"|$e: 1|@include f { g: h }|@if true {}');
  assert.equal(root.last.prev().includeName, "f");
});

test("an edit in a visitor brings the visitors back", () => {
  const Declaration = ({ valueExpression }) => void (valueExpression.value = Math.min(valueExpression.value + 1, 3));
  assert.equal(postcss([{ postcssPlugin: "count", Declaration }]).process("a: 0", { syntax: scss }).css, "a: 3");
});

test("a faulty value is reported when its parts are asked for", () => {
  const { first } = scss.parse("\na: 1 + ;");
  assert.throws(() => first.valueExpression, { name: "CssSyntaxError", line: 2 });
});

test("the parts of damaged statements print as they were written", () => {
  for (const text of mutations(samples.scss, 150)) {
    try {
      scss.parse(text).walk((node) => {
        const written = (field) => node.raws[field]?.scss ?? node.raws[field]?.raw ?? node[field];
        if (node.type === "rule") assert.equal(String(node.selectorInterpolation), written("selector"));
        if (node.type === "atrule") assert.equal(String(node.paramsInterpolation), written("params"));
        const part =
          node.valueExpression ?? node.arguments ?? node.parameters ?? node.ifCondition ?? node.configuration;
        if (part) assert.equal(String(part.parent.clone()), written(node.type === "decl" ? "value" : "params"));
      });
    } catch (error) {
      if (!(error instanceof postcss.CssSyntaxError)) throw error;
    }
  }
});
