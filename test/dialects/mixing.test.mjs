// Which files get which dialect, and what happens where they meet.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import * as sass from "sasskit";
import { Folder } from "../cli/support.mjs";
import { temporaryFolder } from "../support/folder.mjs";

const logger = sass.Logger.silent;
const MIXED = { dialect: "sass2", dependencyDialect: "sass1", logger };
const oneLine = (css) => String(css).replace(/\n\s*/g, " ").trim();

/** A rule whose value is 2 where a slash divides. */
const probe = (name) => `${name} { v: (8 / 4) }`;

const FILES = {
  "main.scss": `@use "near"; @use "library"; @use "node_modules/direct/a"; @use "pkg:named"; ${probe("main")}`,
  "near.scss": probe("near"),
  "vendor/library.scss": `@use "part"; ${probe("library")}`,
  "vendor/part.scss": probe("part"),
  "node_modules/direct/a.scss": probe("direct"),
  "node_modules/named/package.json": '{ "sass": "a.scss" }',
  "node_modules/named/a.scss": probe("named"),
};
const EXPECTED =
  "near { v: 8 / 4; } part { v: 2; } library { v: 2; } direct { v: 2; } named { v: 2; } main { v: 8 / 4; }";

function project(t) {
  const root = temporaryFolder(t, FILES);
  const [file, vendor] = ["main.scss", "vendor"].map((name) => path.join(root, name));
  const packages = new sass.NodePackageImporter(root);
  return { file, vendor, packages, options: { ...MIXED, loadPaths: [vendor], importers: [packages] } };
}

test("load paths, pkg: URLs and node_modules give dependencies", async (t) => {
  const { file, vendor, packages, options } = project(t);
  assert.equal(oneLine(sass.compile(file, options).css), EXPECTED);
  assert.equal(oneLine((await sass.compileAsync(file, options)).css), EXPECTED);
  assert.equal(
    oneLine(sass.renderSync({ ...MIXED, file, includePaths: [vendor], pkgImporter: packages }).css),
    EXPECTED,
  );
});

test("the command takes both dialects", () => {
  const flags = ["--dialect=sass2", "--dependency-dialect=sass1", "-q", "-I", "vendor", "-p", "node"];
  assert.equal(oneLine(new Folder(FILES).run([...flags, "main.scss"]).stdout), EXPECTED);
});

test("a compiler keeps the dialects of one file apart", (t) => {
  const { file, options } = project(t);
  const compiler = sass.initCompiler();
  t.after(() => compiler.dispose());
  const compile = (changes) => oneLine(compiler.compile(file, { ...options, ...changes }).css);
  assert.equal(compile({}), EXPECTED);
  assert.equal(compile({ dependencyDialect: undefined }), EXPECTED.replaceAll("v: 2", "v: 8 / 4"));
  assert.equal(compile({ dialect: "sass1" }), EXPECTED.replaceAll("8 / 4", "2"));
  assert.equal(compile({}), EXPECTED);
});

test("a custom importer's files are the project's own", () => {
  const importer = {
    canonicalize: (url) => new URL(`own:${url}`),
    load: () => ({ contents: probe("a"), syntax: "scss" }),
  };
  assert.equal(oneLine(sass.compileString('@use "a";', { ...MIXED, importers: [importer] }).css), "a { v: 8 / 4; }");
});

test("the dialect survives many asynchronous calls", async () => {
  const source = "@for $i from 1 through 200 { a { b: later($i) / 2 } }";
  const functions = { "later($n)": async ([n]) => n };
  const { css } = await sass.compileStringAsync(source, { dialect: "sass2", functions });
  assert.ok(oneLine(css).endsWith("a { b: 200 / 2; }"));
});

const meetings = [
  [
    "a function divides for a caller that cannot",
    ["sass2", '@use "lib"; a { b: lib.half(8) / 2 }'],
    ["sass1", "@function half($n) { @return $n / 2 }"],
    "a { b: 4 / 2; }",
  ],
  [
    "a content block keeps its own dialect",
    ["sass2", '@use "lib"; a { @include lib.m { c: darken(white, 100%) } }'],
    ["sass1", "@mixin m { b: darken(white, 100%); @content }"],
    "a { b: black; c: darken(white, 100%); }",
  ],
  [
    "a nested import is read by its own rules",
    ["sass2", 'a { @import "lib"; c: hsl(0, 0%, 50%) }'],
    ["legacy", '$x: hsl(0, 0%, 50%) call("darken", white, 100%); d { e: $x }'],
    "a d { e: gray black; } a { c: hsl(0, 0%, 50%); }",
  ],
  [
    "precision and equality belong to the file",
    ["sass1", '@use "sass:math"; @use "lib"; a { b: math.div(1, 3) (1px == 1); @include lib.m }'],
    ["legacy", "@mixin m { c: (1 / 3) (1px == 1) }"],
    "a { b: 0.3333333333 false; c: 0.33333 true; }",
  ],
];

for (const [feature, [dialect, entry], [dependencyDialect, library], expected] of meetings) {
  test(feature, (t) => {
    const loadPaths = [temporaryFolder(t, { "lib.scss": library })];
    assert.equal(oneLine(sass.compileString(entry, { dialect, dependencyDialect, loadPaths, logger }).css), expected);
  });
}

test("an unknown dialect is refused", () => {
  assert.throws(() => sass.compileString("", { dialect: "constructor" }), /dialect option must be "sass1"/);
  assert.throws(() => sass.compileString("", { dependencyDialect: 2 }), /dependencyDialect option must be/);
});
