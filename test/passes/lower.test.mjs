import assert from "node:assert/strict";
import { test } from "node:test";
import { lower } from "sasskit/lower";
import { restructured, rewritten, staying } from "../support/custom-functions.mjs";

for (const [definitions, before, after] of rewritten) {
  test(`lowers ${before} with ${definitions}`, () => {
    const { css, warnings } = lower(`${definitions}p{${before}}`);
    assert.deepEqual(warnings, []);
    assert.equal(css.replace(/^@property.*?\}/, ""), `p{${after}}`);
  });
}

for (const [before, after] of restructured) {
  test(`lowers ${JSON.stringify(before)}`, () => assert.equal(lower(before).css, after));
}

for (const [definitions, declarations, reason] of staying) {
  test(`leaves ${declarations} with ${definitions}`, () => {
    const input = `${definitions}\np{${declarations}}`;
    const { css, warnings } = lower(input);
    assert.equal(css, input);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0].message, reason);
    assert.deepEqual([warnings[0].line, warnings[0].column], [2, declarations.indexOf("--f(") + 3]);
  });
}

const chain = (length, body) =>
  Array.from({ length }, (_, i) => `@function --f${i + 1}(){result:${body(`--f${i}()`)}}`).join("") +
  `p{top:--f${length}()}`;
const conditions = Array.from({ length: 9 }, (_, i) => `--a${i}:0;@media (width > ${i}px){--a${i}:1}`).join("");

const limits = [
  ["long", `@function --f0(){result:${"a".repeat(100)}}${chain(40, (call) => `${call} ${call}`)}`, /characters/],
  ["slow", `@function --f0(){result:}${chain(40, (call) => call + call)}`, /steps/],
  ["deep", `@function --f0(){result:1}${chain(3000, (call) => call)}`, /deep/],
  ["branching", `@function --f(){${conditions}result:1}p{top:--f()}`, /cases/],
  ["conditional in a keyframe", "@function --f(){@media print{result:1}}@keyframes k{to{top:--f()}}", /keyframe/],
  ["outside a style rule", "@function --f(){result:a}@font-face{font-family:--f()}", /style rule/],
];

for (const [kind, input, reason] of limits) {
  test(`leaves an expansion that is ${kind}`, () => {
    const { css, warnings } = lower(input);
    assert.equal(css, input);
    assert.match(warnings[0].message, reason);
  });
}

test("keeps the definitions on request, and where another stylesheet is imported", () => {
  const definition = "@function --f(){result:1px}";
  assert.equal(lower(`${definition}p{top:--f()}`, { keepDefinitions: true }).css, `${definition}p{top:1px}`);
  assert.equal(lower(`@import "a";${definition}p{top:--f()}`).css, `@import "a";${definition}p{top:1px}`);
});
