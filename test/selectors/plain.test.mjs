// Selectors that look ready to print skip the parser. Near misses of that form must give Dart Sass's CSS all the same.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import * as sasskit from "sasskit";
import { seeded } from "../support/random.mjs";

// prettier-ignore
const SIMPLES = [
  ".a", ".b-1", ".--c", "#d", ":hover", ":before", "::before", "[e]", "[e=f]", '[e="f"]', "[e~='f']", '[e="--f"]', '[e="f g"]',
  ":nth-child(2)", ":nth-child(2n + 1)", ":not(.a)", ":is(.a, b > .c)", ":not(.a,.b)", ":has(> a)", ":where(*)", ".é", ".a\\:b",
  ":not(\n  .a,\n  .b\n)", ":is(a\n b, c)", ":is(a,\n:not(b,\nc), d)", ":host(:not([e]))", ":is( a>b )", '[e="#"]', "[e='/']", ":not(&)",
];
const JOINS = [" ", " ", " ", " > ", " + ", " ~ ", ">", "  ", "\n", "\n+ ", " ~\n"];
const COMMAS = [", ", ", ", ",", ",\n", ",\n  ", " , ", "\n, "];

function selector(random, isNested) {
  const simples = (least) => Array.from({ length: least + random.below(2) }, () => random.pick(SIMPLES)).join("");
  const compound = () => (random.chance(30) ? random.pick(["a", "*", "H1"]) + simples(0) : simples(1));
  const complex = () => {
    const start =
      isNested && random.chance(60)
        ? random.pick(["&", "&-x", "&.a", "> a", "+ .a", ".a &", ".a > &-x", "a\n&.b", "> &", "& + &"])
        : compound();
    return random.chance(40) ? start + random.pick(JOINS) + compound() : start;
  };
  return random.chance(40) ? complex() + random.pick(COMMAS) + complex() : complex();
}

function outcome(sass, source, style) {
  try {
    return sass.compileString(source, { style, logger: sass.Logger.silent }).css;
  } catch (error) {
    if (error instanceof sass.Exception) return "error";
    throw error;
  }
}

test("nested selectors print as they do in Dart Sass", () => {
  for (let seed = 0; seed < Number(process.env.SASSKIT_SEEDS ?? 300); seed++) {
    const random = seeded(seed);
    const extend = random.chance(25) ? `.z { @extend ${random.pick(["a", "#d", ":before", "[e=f]"])} !optional }` : "";
    const inner = `${selector(random, true)} { c: d; e: & }`;
    const lead = random.pick(["", "", "#{''}\n"]);
    const source = `${lead}${selector(random, false)} { a: b; ${selector(random, true)} { b: c; ${inner} } } ${extend}`;
    const style = random.pick(["expanded", "compressed"]);
    assert.equal(outcome(sasskit, source, style), outcome(reference, source, style), source);
  }
});
