import assert from "node:assert/strict";
import test from "node:test";
import { symbols } from "sasskit/syntax";

const sources = {
  scss: "/// The gap.\n///   Indented.\n$gap: 1px 2px !default;\n/**\n * A card.\n */\n@mixin card($a, $b: (c: 1), $d...) { $local: 1; %inner {} }\n@function half($n) { $calls: 1 !global; }",
  sass: "/// The gap.\n///   Indented.\n$gap: 1px 2px !default\n/**\n * A card.\n */\n=card($a, $b: (c: 1), $d...)\n  $local: 1\n  %inner\n    a: b\n@function half($n)\n  $calls: 1 !global",
};

for (const [syntax, text] of Object.entries(sources)) {
  test(`symbols lists the members of ${syntax}`, () => {
    const found = symbols(text, { syntax });
    assert.deepEqual(found.variables.gap.position.start, { offset: 29, line: 3, column: 1 });
    assert.deepEqual(JSON.parse(JSON.stringify(found, (key, value) => (key === "position" ? undefined : value))), {
      variables: {
        gap: { id: "gap", name: "$gap", value: "1px 2px", flags: ["default"], comment: "The gap.\n  Indented." },
        calls: { id: "calls", name: "$calls", value: "1", flags: ["global"], comment: null },
      },
      mixins: {
        card: {
          name: "card",
          parameters: ["$a", "$b", "$d"],
          defaults: { $b: "(c: 1)" },
          rest: "$d",
          comment: "A card.",
        },
      },
      functions: { half: { name: "half", parameters: ["$n"], defaults: {}, rest: null, comment: null } },
      placeholders: { inner: { id: "inner", name: "%inner", comment: null } },
    });
  });
}

const variables = [
  ["a later value", "$a-b: 1; $a_b: 2;", [["a_b", "2", null]]],
  ["no later default", "$a: 1; $a: 2 !default; @mixin b { $a: 3 !global }", [["a", "1", null]]],
  ["nothing of another module", "a.$b: 1;", []],
  ["any name", "$__proto__: 1;", [["__proto__", "1", null]]],
  [
    "no comment from afar",
    "// a\n\n$b: 1; // c\n$d: 2;\n//// e\n$f: 3;",
    [
      ["b", "1", null],
      ["d", "2", null],
      ["f", "3", null],
    ],
  ],
  ["only the nearest kind of comment", "// a\n/// b\n$c: 1;", [["c", "1", "b"]]],
  ["what a faulty stylesheet has", "$a: 1; @mixin { $b", [["a", "1", null]]],
];

for (const [feature, text, expected] of variables) {
  test(`symbols takes ${feature}`, () => {
    assert.deepEqual(
      Object.entries(symbols(text).variables).map(([key, { value, comment }]) => [key, value, comment]),
      expected,
    );
  });
}

test("keys are renamed, but not members", () => {
  const { vars, mixins } = symbols("$name: 1; @mixin a($b) {}", {
    keys: { variables: "vars", variable: { name: "n" }, mixin: { parameters: "p" } },
  });
  assert.deepEqual([vars.name.n, mixins.a.p], ["$name", ["$b"]]);
  for (const keys of [{ vars: "a" }, { mixin: { id: "a" } }, { mixins: 1 }, { mixin: "a" }, { mixins: "functions" }]) {
    assert.throws(() => symbols("", { keys }), { name: "TypeError", message: /key|name/ });
  }
});
