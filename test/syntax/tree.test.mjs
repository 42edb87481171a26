import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import test from "node:test";
import { createNode, Node, parse, parseSelector, parseValue } from "sasskit/syntax";

/** Types with their parts in parentheses, and leaves as their text. */
function outline(node) {
  return node.children.length === 0 ? node.text : `${node.type}(${node.parts.map(outline).join(" ")})`;
}

const values = [
  ["scss", "1 + 2 * 3 - 4", "Operation(1 + Operation(2 * 3) - 4)"],
  ["scss", "1 -2, a -b, $a -$b", "CommaList(SpaceList(1 -2) SpaceList(a -b) Operation($a - $b))"],
  ["scss", "1px-2px", "Operation(1px - 2px)"],
  ["scss", "not $a or $b == 1", "Operation(UnaryOperation(not $a) or Operation($b == 1))"],
  ["scss", "(a: 1, b: (2, 3)) !default", "Map(Pair(a 1) Pair(b Parentheses(CommaList(2 3)))) !default"],
  ["scss", "m.f($k: 1, $r...)", "FunctionCall(m.f Arguments(Pair($k 1) Spread($r)))"],
  ["scss", "if(css(?): 1; else: 2)", "FunctionCall(if Arguments(Pair(FunctionCall(css Arguments(?)) 1) Pair(else 2)))"],
  ["scss", '"a#{$b}"', 'String("a Interpolation($b) ")'],
  ["scss", "url(//a) url($b)", "SpaceList(url(//a) FunctionCall(url Arguments($b)))"],
  ["css", "a and b", "SpaceList(a and b)"],
  ["css", "--f({1, 2}, 3)", "FunctionCall(--f Arguments(Braces(CommaList(1 2)) 3))"],
  ["less", '@a -@b ~"c"', 'SpaceList(@a UnaryOperation(- @b) UnaryOperation(~ "c"))'],
];

for (const [syntax, text, expected] of values) {
  test(`reads the ${syntax} value ${text}`, () => {
    const value = parseValue(text, { syntax });
    assert.deepEqual(value.errors, []);
    assert.equal(value.parts.map(outline).join(" "), expected);
  });
}

const selectors = [
  ["a.b > c d", "Selector(CompoundSelector(a .b) > CompoundSelector(c) CompoundSelector(d))"],
  ["[a|b~=c s]", "Selector(CompoundSelector(AttributeSelector(a|b ~= c s)))"],
  [
    ":nth-child(n + 1 of a)",
    "Selector(CompoundSelector(PseudoClass(nth-child Arguments(n + 1 of SelectorList(Selector(CompoundSelector(a)))))))",
  ],
];

for (const [text, expected] of selectors) {
  test(`reads the selector ${text}`, () => assert.equal(outline(parseSelector(text).parts[0]), expected));
}

function statementTypes(text, syntax) {
  const tree = parse(text, { syntax });
  assert.deepEqual(tree.errors, []);
  const marks = [];
  tree.walkStatements(
    (node) => marks.push(node.block === null ? node.type : `${node.type} {`),
    (node) => node.block !== null && marks.push("}"),
  );
  return marks.join(" ");
}

const statements = [
  ["scss", "a:hover { b:c; d: e { f: g } }", "Rule { Declaration Declaration { Declaration } }"],
  ["scss", "m.$a: 1; /* b */ @c;", "VariableDeclaration Comment AtRule"],
  ["scss", '/* #{"*/"} */ a {}', "Comment Rule { }"],
  ["css", "a { --b: { c: d }; e:hover {} }", "Rule { Declaration Rule { } }"],
  ["sass", "$a:\n  1 +\n  2\n@each $b\n  in $c\n  +d", "VariableDeclaration AtRule { AtRule }"],
  ["sass", "@at-root a,\nb\n  c: d\n\\\\\\\n  e: f", "AtRule { Declaration } Rule { Declaration }"],
  ["sass", "a,\nb\n  c:d\n  e:hover\n    :f g", "Rule { Declaration Rule { Declaration } }"],
  [
    "less",
    "@a: 1; @page :first {} .b() { .c; &:extend(.d); }",
    "VariableDeclaration AtRule { } MixinDefinition { MixinCall Rule }",
  ],
  ["sugarss", "a\nb\n  c:\n    d\n  e:f\n    g: h", "Rule { Declaration Rule { Declaration } }"],
];

for (const [syntax, text, expected] of statements) {
  test(`finds the statements of ${JSON.stringify(text)}`, () => assert.equal(statementTypes(text, syntax), expected));
}

const faults = [
  ["scss", "a {\n  b: c", "1:3", /"\{" is never closed/],
  ["scss", "a { b: 1 + ; }", "1:11", /value is missing/],
  ["scss", "a { b: c\n  d: e }", "2:4", /":" does not belong/],
  ["scss", "a { b }", "1:5", /neither a declaration nor a rule/],
  ["scss", "a {} }", "1:6", /"\}" does not belong/],
  ["scss", "@each $a of $b {}", "1:10", /"in" is missing/],
  ["scss", "@if $a;", "1:7", /block of this @if rule/],
  ["css", "a { b: 'c\n}", "1:8", /string is never closed/],
  ["css", "a, {}", "1:3", /selector is missing/],
  ["less", "/* a", "1:1", /comment is never closed/],
  ["sass", "a\n    b: c\n  d: e", "3:3", /indented by 2/],
  ["sass", "a {\n  b: c", "1:3", /Remove this brace/],
  ["sugarss", "a\n  b: c;", "2:7", /no semicolons/],
];

for (const [syntax, text, place, message] of faults) {
  test(`reports the fault in the ${syntax} ${JSON.stringify(text)}`, () => {
    const [error] = parse(text, { syntax }).errors;
    assert.equal(`${error.line}:${error.column}`, place);
    assert.match(error.message, message);
  });
}

test("parsing goes on after an unclosed bracket", () => {
  const tree = parse("a { b: f(1; c: d } e { g: h }");
  assert.equal(tree.errors.length, 1);
  assert.deepEqual(
    tree.findAll("Declaration").map((node) => node.name),
    ["b", "c", "g"],
  );
});

test("bad arguments are named", () => {
  assert.throws(() => parse(null), /must be a string/);
  assert.throws(() => parse("", { syntax: "constructor" }), /no syntax "constructor"/);
});

test("nodes give their names, numbers and places", () => {
  const tree = parse('.md\\:x {\n  top: m.f(m.$v, -1.5e2px, "\\41 ") ! IMPORTANT }');
  const only = (type) => tree.findAll(type)[0];
  assert.deepEqual([only("ClassSelector").name, only("Declaration").flags], ["md:x", ["important"]]);
  assert.deepEqual([only("FunctionCall").namespace, only("FunctionCall").name, only("Variable").name], ["m", "f", "v"]);
  assert.deepEqual([only("Number").number, only("Number").unit, only("String").unquoted], [-150, "px", "A"]);
  assert.deepEqual(only("Property").position.start, { offset: 11, line: 2, column: 3 });
  assert.equal(tree.nodeAt(12).closest("Rule"), only("Rule"));
});

test("edits show in the text and leave the rest alone", () => {
  const tree = parse("a {  b: 1px; /* c */ d: 2 }");
  const [first, second] = tree.findAll("Declaration");
  first.value.parts[0].text = "3em";
  second.property.append("-top");
  second.before(first.clone(), " ");
  first.remove();
  tree.parts[0].block.append(";", createNode("Comment", "/**/"));
  tree.parts[0].selector.replaceWith(parseSelector("e, f"));
  assert.equal(String(tree), "e, f {   /* c */ b: 3em; d-top: 2 ;/**/}");
  assert.equal(first.parent, null);
});

test("an inserted node moves, and cannot hold itself", () => {
  const tree = parse("a{b:c;d:e;}f{}");
  const [first, second] = tree.findAll("Declaration");
  second.after(first);
  assert.equal(String(tree), "a{d:e;b:c;}f{}");
  tree.parts[1].block.prepend(second);
  assert.equal(String(tree), "a{b:c;}f{d:e;}");
  assert.throws(() => first.append(tree), /inside itself/);
});

test("a visitor may remove what it visits", () => {
  const tree = parse("/*1*//*2*/a{/*3*/}");
  tree.walk((node) => {
    if (node.is("Comment")) node.remove();
  });
  assert.equal(String(tree), "a{}");
});

test("JSON has types, offsets, text and errors", () => {
  assert.deepEqual(JSON.parse(JSON.stringify(parse("@a", { syntax: "css" }))), {
    type: "Stylesheet",
    start: 0,
    end: 2,
    syntax: "css",
    errors: [],
    children: [{ type: "AtRule", start: 0, end: 2, children: [{ type: "AtKeyword", start: 0, end: 2, text: "@a" }] }],
  });
});

test("require and import share the classes, and a compile loads neither", () => {
  const require = createRequire(import.meta.url);
  assert.equal(require("sasskit/syntax").Node, Node);
  const script = 'require("sasskit").compileString("a{b:c}"); console.log(Object.keys(require.cache).join())';
  assert.doesNotMatch(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }), /subpaths/);
});

test("reads braces that are a CSS property's whole value as that value", () => {
  const tree = parse("a { b: { c: d; {e} } !important; f:hover { g: h } i: {j} }", { syntax: "css" });
  assert.deepEqual(tree.errors, []);
  const statements = tree.child("Rule").block.parts.map((node) => node.value?.text ?? node.type);
  assert.deepEqual(statements, ["{ c: d; {e} } !important", "Rule", "{j}"]);
});
