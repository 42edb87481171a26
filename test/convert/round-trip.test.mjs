// Random SCSS, with spaces and comments wherever they may go, must compile alike in both syntaxes.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { convert } from "sasskit/convert";
import { seeded } from "../support/random.mjs";

const PROGRAMS = Number(process.env.CONVERT_PROGRAMS ?? 300);
const PREAMBLE = "$v: 2; @mixin m($a: 1, $b: 2) { m: $a $b; @content; } @function f($a) { @return $a * 2; }\n";

// In these pieces, `_` is a gap that may be empty and a space is one that may not.
const GAPS = [" ", " ", " ", "  ", "\n", "\n\t", "\r\n    ", " /* g */ ", " // g\n", "\n// g\n ", " /* g\nh */ "];
const BETWEEN = [
  "",
  " ",
  "\n",
  "\n\n",
  " // b\n",
  "\n// b\n",
  " /* b */",
  "\n/* b\n c */\n",
  "\n/*\n * b #{$v}\n *\n */\n",
];
const SELECTORS = [
  "a",
  ".b c",
  "d_,_e",
  "f g_,_h",
  "+i",
  "> j",
  "&:hover",
  "k:not(_l_,_m_)",
  "n:focus",
  "\\31o",
  "p#{_$v_}",
];
const VALUES = [
  "1px",
  "a b",
  "a_,_b",
  "$v + 1",
  "f(_$v_)",
  "(_1_,_2_)",
  '"#{_$v_}"',
  "url(//a/b)",
  "c !important",
  "1/2",
];
const HEADS = ["@media a and (_b_:_c_)", "@include m(_1_,_$b_:_3_)", "@each $v in 1_,_2", "@for $v from 1 to 3"];

function program({ below, pick }) {
  const spaced = (text) => text.replace(/[ _]/g, (mark) => (mark === "_" && below(2) ? "" : pick(GAPS)));
  const block = (depth) => {
    const statements = Array.from({ length: below(4) }, () => pick(BETWEEN) + statement(depth + 1));
    return `${spaced("_")}{${statements.join("")}${pick(BETWEEN)}}`;
  };
  const statement = (depth) => {
    const kinds = [
      () => spaced(`x:_${pick(VALUES)}_;`),
      () => spaced(`$w_:_${pick(VALUES)}_;`),
      () => `--y: ${pick(["1", "a//b", "{ c: d }", "e,\n  f", "g /* h */"])};`,
      () => spaced("@include m_;"),
      () => spaced(pick(SELECTORS)) + block(depth),
      () => spaced(pick(HEADS)) + block(depth),
      () =>
        spaced("@if $v == 1") + block(depth) + pick(BETWEEN) + spaced(pick(["@else", "@else if $v"])) + block(depth),
    ];
    return pick(depth > 2 ? kinds.slice(0, 4) : kinds)();
  };
  return `${PREAMBLE}root${block(0)}`;
}

/** The CSS, without the white space in and around comments and in custom properties. */
function compiled(text, syntax) {
  const { css } = sass.compileString(text, { syntax, logger: sass.Logger.silent });
  return css.replace(/\s*(\/\*[^]*?\*\/\s*)+|--y:[^;]*/g, (match) => match.replace(/\s/g, ""));
}

test("SCSS compiles to the same CSS as indented Sass and back, and loses no comment", () => {
  const comments = (text) => text.match(/(\/\/|\*) [bg]\b/g)?.length;
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const random = seeded(seed);
    const source = program(random);
    const style = { indent: random.pick([undefined, 1, 4, "tab"]), braces: random.pick(["same-line", "next-line"]) };
    const indented = convert(source, { from: "scss", to: "sass", ...style });
    const braced = convert(indented, { from: "sass", to: "scss", ...style });
    const about = `seed ${seed}\n${source}\n----\n${indented}----\n${braced}`;
    const css = compiled(source, "scss");
    assert.equal(compiled(indented, "indented"), css, about);
    assert.equal(compiled(braced, "scss"), css, about);
    assert.equal(comments(braced), comments(source), about);
  }
});
