// Failures leave compilers and files as they were, and names that mean something to JavaScript mean nothing to Sass.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { test } from "node:test";
import * as sass from "sasskit";
import { Folder, SASS } from "../cli/support.mjs";

function fail() {
  throw new Error("no");
}

const LIBRARY = "$count: 0; @mixin bump { $count: $count + 1 !global; a { b: $count } }";
const importer = {
  canonicalize: (url) => (url === "broken" ? fail() : new URL(`a:${url}`)),
  load: (url) => (url.pathname === "lib" ? { contents: LIBRARY, syntax: "scss" } : fail()),
};
const options = { importers: [importer], functions: { "fail()": fail }, logger: { warn: () => {}, debug: fail } };
const START = '@use "sass:meta"; @use "lib"; @include lib.bump;';

const failures = [
  "a {",
  "@error no;",
  "a { b: fail() }",
  "@debug a;",
  '@include meta.load-css("broken");',
  '@include meta.load-css("unloadable");',
  "@mixin m { @include lib.bump; @include m } @include m;",
  "a { @extend b }",
  "a { b: (c: d) }",
];

for (const failure of failures) {
  test(`a compiler works as before after ${failure}`, async () => {
    const compiler = sass.initCompiler();
    const asyncCompiler = await sass.initAsyncCompiler();
    for (let round = 0; round < 2; round++) {
      assert.throws(() => compiler.compileString(START + failure, options));
      assert.equal(compiler.compileString(START, options).css, "a {\n  b: 1;\n}");
      await assert.rejects(asyncCompiler.compileStringAsync(START + failure, options));
      assert.equal((await asyncCompiler.compileStringAsync(START, options)).css, "a {\n  b: 1;\n}");
    }
  });
}

test("a source map does not overwrite an input", () => {
  const folder = new Folder({ "a.scss": "a { b: c }" });
  fs.symlinkSync("a.scss", folder.path("a.css.map"));
  const { status, stderr } = folder.run("a.scss a.css");
  assert.match(stderr, /Cannot write a\.css\.map: it is an input/);
  assert.deepEqual([status, folder.read("a.scss")], [66, "a { b: c }"]);
});

if (process.platform === "linux") {
  const shell = (folder, line) =>
    spawnSync("sh", ["-c", line, process.execPath, SASS], {
      cwd: folder.root,
      encoding: "utf8",
      env: { SASSKIT_CODE_CACHE: folder.path("none/cache") },
    });

  test("a write that fails halfway leaves the old output", () => {
    const folder = new Folder({ "a.scss": "@for $i from 1 to 999 { a { b: $i } }", "a.css": "old", none: "" });
    const { status, stderr } = shell(folder, 'ulimit -f 1; "$0" "$1" --no-source-map a.scss a.css');
    assert.deepEqual([status, stderr], [66, "Error: Cannot write a.css: file too large.\n"]);
    assert.deepEqual(Object.keys(folder.files()), ["a.css", "a.scss", "none"]);
    assert.equal(folder.read("a.css"), "old");
  });

  test("a pipe that is named as the input is read once", () => {
    const { stdout } = shell(
      new Folder({ none: "" }),
      String.raw`printf 'a{b:c} // \351' | "$0" "$1" -s compressed /dev/stdin`,
    );
    assert.equal(stdout, "a{b:c}\n");
  });
}

for (const name of ["__proto__", "constructor", "toString", "hasOwnProperty", "valueOf"]) {
  test(`${name} is a name like any other`, () => {
    const source = `@use "sass:map"; @use "sass:math"; @use "sass:meta"; @use "sass:list" as N;
      $N: 1N; @function N($N, $rest...) { @return $N meta.inspect(meta.keywords($rest)) } @mixin N { @content }
      @function named($rest...) { @return meta.inspect(meta.keywords($rest)) }
      %N, N, .N:N[N] { N: N($N: $N + 1N) named($N: 1) N.length(a) math.div(1N * 1N, 1N) calc(1N + 1px) }
      b { @extend %N; @include N { c: map.get((N: 1), N) map.has-key((), N) meta.feature-exists(N) meta.function-exists(N) } }
      @media N { @N N { d { e: math.compatible(1N, 1px) 1N == 1px } } }`;
    const expected =
      "b,N,.N:N[N]{N:2N () (N: 1) 1 1N calc(1N + 1px)}b{c:1 false false true}@media N{@N N{d{e:false false}}}";
    const { css } = sass.compileString(source.replaceAll("N", name), {
      style: "compressed",
      logger: sass.Logger.silent,
    });
    // A named argument's underscores are hyphens to meta.keywords(), in Dart Sass too.
    assert.equal(css, expected.replace("(N:", `(${name.replaceAll("_", "-")}:`).replaceAll("N", name));
  });
}
