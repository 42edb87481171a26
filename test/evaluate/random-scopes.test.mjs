// Random programs that assign and read a few names in every kind of block must give Dart Sass's CSS.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import * as sasskit from "sasskit";
import { seeded } from "../support/random.mjs";

const NAMES = ["$a", "$b", "$c"];

/** `place` says what may stand there: `css`, `declarations` of callables and imports, `content` and `calls`. */
function block(random, depth, place) {
  return Array.from({ length: 1 + random.below(3) }, () => statement(random, depth, place)).join(" ");
}

function statement(random, depth, place) {
  const name = () => random.pick(NAMES);
  const value = () => random.pick([random.below(100), random.below(100), `${name()} + 1`, place.calls ? "f()" : 0]);
  const inner = (change) => `{ ${block(random, depth - 1, { ...place, ...change })} }`;
  const control = () => inner({ declarations: false });
  const parameters = () => random.pick(["", `${name()}: ${random.below(9)}`, "$a: $b, $b: $c", "$c: $a, $a: 5"]);
  const callable = { declarations: false, calls: false };
  const choices = [
    () => `${name()}: ${value()};`,
    () => `${name()}: ${value()} !default;`,
    () => `$local: ${value()};`,
    () => "@debug $a $b $c variable-exists(local);",
  ];
  if (place.css) choices.push(() => `p { values: $a $b $c; }`);
  if (place.css && place.calls) choices.push(() => "@include m;");
  if (place.content) choices.push(() => `@content (${value()});`);
  if (place.declarations) choices.push(() => '@import "part";');
  if (depth === 0) return random.pick(choices)();

  choices.push(
    () => `@if ${name()} % 2 == 0 ${control()} @else ${control()}`,
    () => `@each ${name()} in 1, 2 ${control()}`,
    () => `@for ${name()} from 1 through 2 ${control()}`,
  );
  if (place.css)
    choices.push(
      () => `r ${inner({})}`,
      () => `@media print ${inner({})}`,
    );
  if (place.css && place.calls) choices.push(() => `@include twice using (${name()}) ${control()}`);
  if (place.declarations) {
    choices.push(
      () => `@function f(${parameters()}) { ${block(random, depth - 1, callable)} @return ${name()}; }`,
      () => `@mixin m(${parameters()}) ${inner(callable)}`,
      () => `@mixin twice { @content (1); ${block(random, depth - 1, { ...callable, css: true, content: true })} }`,
    );
  }
  return random.pick(choices)();
}

function outcome(sass, source, part) {
  const messages = [];
  const load = (url) => ({ contents: part, syntax: "scss", sourceMapUrl: url });
  const importers = [{ canonicalize: () => new URL("db:part"), load }];
  const logger = { warn() {}, debug: (message) => messages.push(message) };
  try {
    return { css: sass.compileString(source, { importers, logger }).css, messages };
  } catch (error) {
    if (error instanceof sass.Exception) return { line: error.span.start.line, messages };
    throw error;
  }
}

test("variables and callables have the scopes that they have in Dart Sass", () => {
  let succeeded = 0;
  for (let seed = 0; seed < Number(process.env.SASSKIT_SEEDS ?? 200); seed++) {
    const random = seeded(seed);
    const anywhere = { css: true, calls: true, declarations: true };
    const source = `$a: 1; $b: 2; $c: 3;
      @function f() { @return $a; } @mixin m { m { values: $a $b $c; } } @mixin twice { @content (1); @content (2); }
      ${Array.from({ length: 3 }, () => block(random, 4, anywhere)).join("\n")}
      end { values: $a $b $c; }`;
    const part = block(random, 2, anywhere).replaceAll('@import "part";', "");
    const expected = outcome(reference, source, part);
    assert.deepEqual(outcome(sasskit, source, part), expected, `seed ${seed}:\n${source}\n${part}`);
    if (expected.css) succeeded++;
  }
  assert.ok(succeeded > 150, `only ${succeeded} programs compiled`);
});
