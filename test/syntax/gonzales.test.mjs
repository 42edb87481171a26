import assert from "node:assert/strict";
import test from "node:test";
import gonzales, { createNode, parse } from "sasskit/gonzales";
import { mutations, samples } from "../support/mutation.mjs";

function outline({ type, content }) {
  if (type === "space") return JSON.stringify(content);
  if (type === "ident") return content;
  return typeof content === "string" ? `${type}<${content}>` : `${type}(${content.map(outline).join(" ")})`;
}

const shapes = [
  [
    "css",
    "declaration",
    "top:-1em",
    "declaration(property(top) propertyDelimiter<:> value(operator<-> dimension(number<1> em)))",
  ],
  [
    "css",
    "selector",
    "b.c>[d=e]",
    "selector(typeSelector(b) class(c) combinator<>> attributeSelector(attributeName(d) attributeMatch<=> attributeValue(e)))",
  ],
  ["css", "value", "url(x.png),#abc", "value(uri(raw<x.png>) operator<,> color<abc>)"],
  ["css", "pseudoc", ":nth-child(3n-1)", "pseudoClass(nth-child arguments(number<3> n operator<-> number<1>))"],
  [
    "scss",
    "include",
    "@include m($k:1,$r...)",
    'include(atkeyword(include) " " m arguments(declaration(property(variable(k)) propertyDelimiter<:> value(number<1>)) delimiter<,> variablesList(variable(r))))',
  ],
  ["scss", "value", "math.div(math.$pi)", "value(function(math.div arguments(math operator<.> variable(pi))))"],
  ["scss", "class", ".x-#{$y}", "class(x- interpolation(variable(y)))"],
  ["scss", "stylesheet", "@if x{}", 'stylesheet(conditionalStatement(condition(atkeyword(if) " " x) block()))'],
  [
    "sass",
    "ruleset",
    "i\n +m\n",
    'ruleset(selector(typeSelector(i)) "\\n" block(" " include(operator<+> m) declarationDelimiter<\n>))',
  ],
  [
    "less",
    "include",
    ".m(@@x;1)",
    "include(class(m) arguments(variable(variable(x)) declarationDelimiter<;> number<1>))",
  ],
];

for (const [syntax, context, text, expected] of shapes) {
  test(`reads the ${syntax} ${JSON.stringify(text)}`, () => {
    const node = parse(text, { syntax, context });
    assert.equal(outline(node), expected);
    assert.equal(String(node), text);
  });
}

for (const syntax of ["css", "scss", "sass", "less"]) {
  test(`modern ${syntax} prints back, and damaged text does too unless it is refused`, () => {
    assert.equal(String(parse(samples[syntax], { syntax })), samples[syntax]);
    for (const text of mutations(samples[syntax], 400)) {
      let printed = text;
      try {
        printed = String(parse(text, { syntax }));
      } catch (error) {
        assert.equal(error.name, "Parsing error", JSON.stringify(text));
      }
      assert.equal(printed, text);
    }
  });
}

test("positions name the first and last character, with tabs as wide as asked", () => {
  const declaration = parse("a {\n\ttop: 0\n}", { tabSize: 4 }).first().last().first("declaration");
  assert.deepEqual(
    [declaration.start, declaration.end],
    [
      { line: 2, column: 5 },
      { line: 2, column: 10 },
    ],
  );
});

test("a syntax error has its place", () => {
  assert.throws(() => parse("a {\n  top: (0\n}"), { name: "Parsing error", line: 2, column: 8, syntax: "css" });
  assert.throws(() => parse("a", { context: "number" }), /not of the type number/);
  assert.throws(() => parse("a", { context: "panda" }), /no context "panda"/);
  assert.throws(() => parse("a", { syntax: "stylus" }), /no syntax "stylus"/);
});

test("nodes can be searched and changed", () => {
  const tree = gonzales.parse("a { /* x */ top: 0 }", { syntax: "less" });
  const block = tree.first("ruleset").last();
  assert.deepEqual([block.is("block"), block.length, block.contains("space"), block.get(9)], [true, 5, true, null]);
  const order = [];
  block.forEach("space", (_, index) => order.push(index));
  block.eachFor((_, index) => order.push(index));
  assert.deepEqual(order, [0, 2, 4, 4, 3, 2, 1, 0]);

  tree.traverseByType("multilineComment", (_, index, parent) => parent.removeChild(index));
  tree.traverseByTypes(["space"], (node) => (node.content = ""));
  block
    .first("declaration")
    .last()
    .insert(0, createNode({ type: "variable", content: "v" }));
  assert.equal(String(tree), "a{top:@v0}");
  assert.equal(JSON.parse(tree.toJson()).content[0].type, "ruleset");

  const levels = [];
  parse(".a", { context: "selector" }).traverse((node, index, parent, level) => levels.push([node.type, index, level]));
  assert.deepEqual(levels, [
    ["selector", undefined, 1],
    ["class", 0, 2],
    ["ident", 0, 3],
  ]);
});
