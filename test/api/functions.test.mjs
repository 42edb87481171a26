import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { test } from "node:test";
import { OrderedMap } from "immutable";
import * as sasskit from "sasskit";
import { sameAsReference } from "../support/reference.mjs";
import { portrait } from "../support/values.mjs";

const PRELUDE = `@use "sass:list"; @use "sass:map"; @use "sass:meta"; @function inc($n) { @return $n + 1 } @mixin m { c: d }`;
const echo = ([value]) => value;
const sum = (sass, left, right) => sass.SassCalculation.calc(new sass.CalculationOperation("+", left, right));
const double = (sass) => new sass.SassFunction("double($n)", ([n]) => new sass.SassNumber(n.value * 2));
const gray = (sass) => new sass.SassColor({ red: 9, green: 9, blue: 9 });

/** Rows of `[feature, signature, body, declaration]`. The body gets the arguments and the module. */
const rows = [
  ["defaults and names", "f($a, $b: 2px, $c-d: 3)", echo, "b: f(1, $c_d: 4)"],
  ["underscores in a name", "my_f($a)", echo, "b: my-f(1) my_f(2)"],
  ["a built-in's name", "rgb($a...)", () => assert.fail(), "b: rgb(1, 2, 3)"],
  ["a user's function of that name", "inc($a)", echo, "b: inc(1)"],
  ["a rest parameter", "f($a, $rest...)", ([, rest]) => rest, "b: f(1, 2, 3)"],
  ["keywords that are read", "f($rest...)", ([rest]) => rest.keywords.get("a-b"), "b: f($a_b: 1)"],
  ["keywords that are not read", "f($rest...)", echo, "b: f(1, $a: 1)"],
  ["too few arguments", "f($a)", echo, "b: f()"],
  ["a color's spelling", "f($a)", echo, "b: f(#FFF)"],
  ["a stylesheet's function", "f($a)", echo, 'b: meta.call(f(meta.get-function("inc")), 1)'],
  ["a function in a list", "f($a)", ([list]) => list.get(1), 'b: meta.call(f(1 meta.get-function("inc")), 1)'],
  ["a mixin", "f($a)", echo, '@include meta.apply(f(meta.get-mixin("m")))'],
  ["a module", "f($a)", echo, 'b: f(meta.get-module("map")) == meta.get-module("map")'],
  ["a new function", "f()", (_, sass) => double(sass), "b: meta.call(f(), 4) meta.inspect(f())"],
  [
    "a new function in a map",
    "f()",
    (_, sass) => new sass.SassMap(OrderedMap([[sass.sassTrue, new sass.SassList([double(sass)])]])),
    "b: meta.call(list.nth(map.get(f(), true), 1), $n: 4)",
  ],
  [
    "a new argument list",
    "f($a)",
    ([a], sass) => new sass.SassArgumentList([], { n: a }),
    "b: inc(f(1)...) meta.inspect(meta.keywords(f(2)))",
  ],
  [
    "a calculation",
    "f($a, $b)",
    ([a, b], sass) => sum(sass, a, b),
    "b: f(1px, 1in) f(1px, -2%) f(calc(1% * var(--a)), 1px)",
  ],
  ["a calculation that cannot be", "f($a, $b)", ([a, b], sass) => sum(sass, a, b), "b: f(1px, 1s)"],
  ["min()", "f($a...)", ([a], sass) => sass.SassCalculation.min([...a.asList]), "b: f(1px, 1in) f(1px, 2%)"],
  ["a short clamp()", "f($a)", ([a], sass) => sass.SassCalculation.clamp(a), "b: f(var(--a))"],
  ["an interpolation", "f($a)", ([a], sass) => sum(sass, a, new sass.CalculationInterpolation("x * y")), "b: f(1px)"],
  ["a deprecated getter", "f()", (_, sass) => new sass.SassNumber(gray(sass).red), "b: f()"],
  ["no result", "f()", () => {}, "b: f()"],
  ["a result that is not a value", "f()", () => "text", "b: f()"],
  ["a failed assertion", "f($a)", ([a]) => a.assertColor("a"), "b: f(1)"],
];

function optionsFor(sass, note, signature, body, wrap) {
  const run = (args) => {
    note(portrait(sass, args));
    return wrap(body(args, sass));
  };
  return { functions: { [signature]: run }, logger: { warn: (_, { deprecationType }) => note(deprecationType.id) } };
}

for (const [feature, signature, body, declaration] of rows) {
  const source = `${PRELUDE}\na { ${declaration} }`;
  test(`a custom function with ${feature}`, () =>
    sameAsReference(
      (sass, note) =>
        sass.compileString(
          source,
          optionsFor(sass, note, signature, body, (v) => v),
        ).css,
    ));
  test(`an asynchronous function with ${feature}`, () =>
    sameAsReference(async (sass, note) => {
      const options = optionsFor(sass, note, signature, body, (value) => Promise.resolve(value));
      return (await sass.compileStringAsync(source, options)).css;
    }));
}

for (const signature of ["", "f", "()", "f(", "f($)", " f()", "f ()", "f() ", "$f()"]) {
  test(`${JSON.stringify(signature)} is not a signature`, () => {
    const compile = () => sasskit.compileString("", { functions: { [signature]: echo } });
    assert.throws(compile, (error) => error instanceof sasskit.Exception && /not a signature/.test(error.sassMessage));
  });
}

for (const thrown of ["no luck", new TypeError("no luck")]) {
  test(`a thrown ${typeof thrown} becomes an error at the call`, () => {
    const fail = () => {
      throw thrown;
    };
    assert.throws(
      () => sasskit.compileString("a { b: f() }", { functions: { "f()": fail } }),
      (error) => error.sassMessage === "no luck" && error.span.text === "f()",
    );
  });
}

for (const reference of ['meta.get-function("inc")', 'meta.get-mixin("m")', 'meta.get-module("map")']) {
  for (const compile of [sasskit.compileString, sasskit.compileStringAsync]) {
    test(`${compile.name} refuses ${reference} from another compilation`, async () => {
      let kept;
      const functions = { "f($a)": ([a]) => new sasskit.SassList([(kept ??= a)]) };
      const run = async () => compile(`${PRELUDE} $_: f(${reference});`, { functions });
      await run();
      await assert.rejects(run, { sassMessage: /another compilation/ });
    });
  }
}

test("a SassFunction serves any number of compilations", () => {
  const shared = double(sasskit);
  const options = { functions: { "f()": () => shared }, style: "compressed" };
  const compile = () => sasskit.compileString(`${PRELUDE} a { b: meta.call(f(), 2) f() == f() }`, options).css;
  assert.deepEqual([compile(), compile()], ["a{b:4 true}", "a{b:4 true}"]);
});

test("a deprecation in a function obeys the options of its own compilation", () => {
  const compile = (run, options) => sasskit.compileString("$_: f();", { functions: { "f()": run }, ...options });
  const deprecated = () => new sasskit.SassNumber(gray(sasskit).red);
  let isInnerDone = false;
  const outer = () => {
    compile(deprecated, { silenceDeprecations: ["color-4-api"] });
    isInnerDone = true;
    return deprecated();
  };
  assert.throws(() => compile(outer, { fatalDeprecations: ["color-4-api"] }), { sassMessage: /SassColor.red/ });
  assert.ok(isInnerDone);
});

test("a deprecation outside any compilation is printed", () => {
  const script = `new (require("sasskit").SassColor)({ red: 1, green: 2, blue: 3 }).red`;
  assert.match(spawnSync(process.execPath, ["-e", script], { encoding: "utf8" }).stderr, /\[color-4-api]/);
});

test("immutable is loaded only when one of its collections is asked for", () => {
  const script = `
    const sass = require("sasskit");
    const isLoaded = () => Object.keys(require.cache).some((file) => file.includes("immutable"));
    sass.compileString("a { b: f(1 2) }", { functions: { "f($a)": ([a]) => new sass.SassList([a.get(0)]) } });
    console.log(isLoaded(), sass.sassNull.asList.size, isLoaded());`;
  assert.equal(execFileSync(process.execPath, ["-p", `${script} ""`], { encoding: "utf8" }).trim(), "false 1 true");
});
