import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

/** `$a` and `$b` are equal but share nothing with each other, and `$c` differs from them. */
const doubled = (start, other, next, result) => `@use "sass:list"; @use "sass:map"; @use "sass:meta";
  @function grow($v) { @for $i from 1 through 99 { $v: ${next} } @return $v }
  $a: grow(${start}); $b: grow(${start}); $c: grow(${other});
  $keys: (); @for $i from 1 through 20 { $keys: map.set($keys, $i, 0) }
  a { b: ${result} }`;
const valueOf = ({ css }) => /b: (.*);/.exec(css)?.[1];
const LIST = ["null", "x", "($v, $v)"];
const MAP = ["(x: 1)", "(x: 2)", "(l: $v, r: $v)"];

for (const shape of [
  LIST,
  MAP,
  ["x", "y", "(($v, 1): $v, ($v, 2): 0)"],
  ["var(--x)", "var(--y)", "calc($v + $v)"],
  ["var(--x)", "var(--y)", "min($v, $v)"],
]) {
  test(`${shape[2]}, 99 deep, is compared and hashed`, () => {
    const source = doubled(
      ...shape,
      "$a == $b, $a == $c, list.index(($c, $b), $a), map.get(map.set($keys, $a, 7), $b)",
    );
    assert.equal(valueOf(sass.compileString(source)), "true, false, 2, 7");
  });

  test(`${shape[2]}, 99 deep, is too long to inspect`, () => {
    assert.throws(
      () => sass.compileString(doubled(...shape, "meta.inspect($a)")),
      (error) => /stringLength/.test(error.sassMessage) && error.span.start.line === 4,
    );
  });

  test(`${shape[2]}, 99 deep, passes through a custom function`, async () => {
    const source = doubled(...shape, "same($a) == $b");
    const same = ([value]) =>
      value instanceof sass.SassCalculation && value.arguments.isEmpty() ? sass.sassNull : value;
    assert.equal(valueOf(sass.compileString(source, { functions: { "same($v)": same } })), "true");
    const functions = { "same($v)": async (args) => same(args) };
    assert.equal(valueOf(await sass.compileStringAsync(source, { functions })), "true");
  });
}

test("a doubled list of nulls is blank", () => {
  assert.equal(valueOf(sass.compileString(doubled(...LIST, "$a"))), undefined);
  assert.equal(valueOf(sass.compileString(doubled(...LIST, '$a x "#{$a}"'))), 'x ""');
});

test("doubled maps merge deeply", () => {
  assert.equal(valueOf(sass.compileString(doubled(...MAP, "map.deep-merge($a, $c) == $c"))), "true");
});

test("a custom function may build a doubled list", () => {
  let list = sass.sassNull;
  for (let i = 0; i < 99; i++) list = new sass.SassList([list, list]);
  assert.equal(
    valueOf(sass.compileString(doubled(...LIST, "made() == $a"), { functions: { "made()": () => list } })),
    "true",
  );
});
