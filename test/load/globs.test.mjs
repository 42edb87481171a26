import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as sass from "sasskit";
import { Folder } from "../cli/support.mjs";
import { temporaryFolder, writeFiles } from "../support/folder.mjs";

const FILES = {
  "parts/_b.sass": "$size: 2\nb\n  in: b",
  "parts/_a.scss": "$size: 1; a { in: a }",
  "parts/deep/_a.scss": "deep { in: a }",
  "parts/.hidden.scss": "hidden { in: x }",
  "parts/plain.css": "plain { in: css }",
  "tools/1-x.scss": "$x: 1 !default;",
  "tools/2-y.scss": "@function y() { @return 2 }",
  "lib/far/_c.scss": "c { in: c }",
  "self/_index.scss": '@forward "*";',
  "self/_d.scss": "$d: 4;",
  "broken/_e.scss": "e {",
};
const BOTH = "a{in:a}b{in:b}";

function compile(t, source, options) {
  const root = temporaryFolder(t, { ...FILES, "main.scss": source });
  const defaults = { globImports: true, style: "compressed", logger: sass.Logger.silent };
  return sass.compile(path.join(root, "main.scss"), { ...defaults, loadPaths: [path.join(root, "lib")], ...options });
}

const rows = [
  ['@use "parts/*"; p { q: a.$size b.$size }', `${BOTH}p{q:1 2}`],
  ['@use "parts/*"; @use "parts/a";', BOTH],
  ['@use "./parts/**/*";', `${BOTH}deep{in:a}`],
  ['@use "parts/*.sass";', "b{in:b}"],
  ['@use "parts/*.css";', "plain{in:css}"],
  ['@use "parts/a*";', "a{in:a}"],
  ['@use "parts/none*";', ""],
  ['@use "far/*";', "c{in:c}"],
  ['@use "tools/*" as *; p { q: $x y() }', "p{q:1 2}"],
  ['@use "tools/*" as t with ($x: 5); p { q: t.$x t.y() }', "p{q:5 2}"],
  ['@use "self"; p { q: self.$d }', "p{q:4}"],
  ['@import "parts/*"; p { q: $size }', `${BOTH}p{q:2}`],
  ['p { @import "parts/*"; }', "p a{in:a}p b{in:b}"],
];

for (const [source, css] of rows) test(source, (t) => assert.equal(compile(t, source).css, css));

const failures = [
  ['@use "parts/*";', /needs globImports/, { globImports: false }],
  ['@use "nowhere/*";', /No folder was found for the pattern/],
  ['@use "broken/*";', /_e\.scss 1:/],
  ['@use "tools/*" with ($x: 5);', /cannot be configured separately/],
];

for (const [source, message, options] of failures) {
  test(`${source} fails with ${message}`, (t) => assert.throws(() => compile(t, source, options), message));
}

test("a pattern reports only real files, and one deprecation", (t) => {
  const warnings = [];
  const { loadedUrls } = compile(t, '@import "parts/*";', { logger: { warn: (message) => warnings.push(message) } });
  assert.deepEqual(
    loadedUrls.map((url) => path.basename(fileURLToPath(url))),
    ["main.scss", "_a.scss", "_b.sass"],
  );
  assert.equal(warnings.length, 1);
});

test("a compiler sees a new match", (t) => {
  const root = temporaryFolder(t, { ...FILES, "main.scss": '@use "all";', "_all.scss": '@use "parts/*";' });
  const compiler = sass.initCompiler();
  const css = () => compiler.compile(path.join(root, "main.scss"), { globImports: true, style: "compressed" }).css;
  assert.deepEqual([css(), css()], [BOTH, BOTH]);
  writeFiles(root, { "parts/_c.scss": "c { in: c }" });
  assert.equal(css(), `${BOTH}c{in:c}`);
});

test("--update sees a match go", () => {
  const folder = new Folder({ ...FILES, "main.scss": '@use "parts/*";' });
  const update = () => folder.run("--update --glob-imports --no-source-map -s compressed main.scss main.css");
  update();
  fs.rmSync(folder.path("parts/_b.sass"));
  fs.utimesSync(folder.path("parts"), new Date(), new Date(Date.now() + 5000));
  update();
  assert.equal(folder.read("main.css"), "a{in:a}\n");
});

function render(t, source, options) {
  const file = path.join(temporaryFolder(t, { ...FILES, "main.scss": source }), "main.scss");
  return String(sass.renderSync({ file, outputStyle: "compressed", logger: sass.Logger.silent, ...options }).css);
}

test("the legacy API takes patterns", (t) => assert.equal(render(t, '@use "parts/*";', { globImports: true }), BOTH));

const several = [
  [
    '@import "x";',
    [{ file: "parts/b" }, { contents: "p { q: $size }" }, { contents: "r { s: t }" }],
    "b{in:b}p{q:2}r{s:t}",
  ],
  ['@use "x"; p { q: x.$u x.$v }', [{ contents: "$u: 1;" }, { file: "v", contents: "$v: 2;" }], "p{q:1 2}"],
  ['@import "x";', [], ""],
];

for (const [source, results, css] of several) {
  test(`a legacy importer gives ${results.length} files to ${source}`, (t) => {
    assert.equal(render(t, source, { importer: () => results }), css);
  });
}

test("each of a legacy importer's files is checked", (t) => {
  assert.throws(() => render(t, '@import "x";', { importer: () => ["a"] }), /An importer must give/);
  assert.throws(() => render(t, '@import "x";', { importer: () => [new Error("not today")] }), /not today/);
});
