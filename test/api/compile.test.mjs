import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import * as sass from "sasskit";
import { temporaryFolder, writeFiles } from "../support/folder.mjs";
import { later, memoryImporter } from "../support/importers.mjs";
import { sameAsReference } from "../support/reference.mjs";

const require = createRequire(import.meta.url);

const optionSets = [
  undefined,
  null,
  { style: "compressed" },
  { style: "roomy" },
  { charset: false },
  { charset: false, style: "compressed" },
  { syntax: "css" },
  { syntax: "sass" },
  { url: "db:main" },
  { sourceMap: "yes" },
  { sourceMap: true, style: "compressed", url: new URL("db:main") },
  { sourceMap: true, sourceMapIncludeSources: true },
  { sourceMapIncludeSources: true },
  { loadPaths: "lib" },
  { loadPaths: [1] },
  { style: null, charset: null, logger: null, importers: null, importer: null, functions: null, url: undefined },
  { api: "modern", webpackImporter: "x" },
];
for (const options of optionSets) {
  test(`options: ${inspect(options && JSON.parse(JSON.stringify(options)), { breakLength: Infinity })}`, async () => {
    await sameAsReference((sass) => sass.compileString('a { b: "é" }', options));
    await sameAsReference((sass) => sass.compileStringAsync('a { b: "é" }', options));
  });
}

test("asciiOnly escapes, and so needs no @charset", () => {
  assert.equal(sass.compileString('a { b: "é" }', { asciiOnly: true, style: "compressed" }).css, 'a{b:"\\e9"}');
});

test("a relative url is deprecated", () => {
  const ids = [];
  const logger = { warn: (_, { deprecationType }) => ids.push(deprecationType.id) };
  assert.match(sass.compileString("", { url: "main.scss", logger }).loadedUrls[0].href, /^file:.*\/main\.scss$/);
  assert.deepEqual(ids, ["compile-string-relative-url"]);
  assert.throws(() => sass.compileString("", { url: "main.scss", fatalDeprecations: ids }), /relative url/);
});

test("a file's syntax follows its extension", async (t) => {
  const files = { "a.sass": "a\n  b: 1 + 1", "a.css": "a { b: rgb(1 2 3) }", "a.txt": "a { b: 1 + 1 }" };
  const root = temporaryFolder(t, files);
  for (const name of Object.keys(files)) {
    await sameAsReference((sass) => sass.compileAsync(path.relative(".", path.join(root, name)), { sourceMap: true }));
  }
});

test("compilers come only from their init functions, and stop when disposed", async () => {
  assert.throws(() => new sass.Compiler(), /initCompiler/);
  assert.throws(() => new sass.AsyncCompiler(), /initAsyncCompiler/);
  const compiler = sass.initCompiler();
  compiler.dispose();
  assert.throws(() => compiler.compileString(""), /disposed/);

  const asyncCompiler = await sass.initAsyncCompiler();
  const importers = [memoryImporter("db", { "db:a": "" }, undefined, { answer: later })];
  const ended = [];
  asyncCompiler.compileStringAsync('@use "a";', { importers }).then(() => ended.push("success"));
  asyncCompiler.compileStringAsync('@use "b";', { importers }).catch(() => ended.push("failure"));
  await asyncCompiler.dispose();
  assert.deepEqual(ended.sort(), ["failure", "success"]);
  assert.throws(() => asyncCompiler.compileStringAsync(""), /disposed/);
});

test("a compiler sees edited, new and deleted files", (t) => {
  const root = temporaryFolder(t, { "main.scss": '@use "x";', "x/index.scss": "a { b: 1 }" });
  const compiler = sass.initCompiler();
  const css = () => compiler.compile(path.join(root, "main.scss"), { style: "compressed" }).css;
  assert.equal(css(), "a{b:1}");
  writeFiles(root, { "x/index.scss": "a { b: 2 }" });
  assert.equal(css(), "a{b:2}");
  writeFiles(root, { "_x.scss": "a { b: 3 }" });
  assert.equal(css(), "a{b:3}");
  rmSync(path.join(root, "_x.scss"));
  assert.equal(css(), "a{b:2}");
});

test("a compiler calls importers as a fresh compile does, though their text changes", async () => {
  const compiler = await sass.initAsyncCompiler();
  const observe = async (api, n) => {
    const calls = [];
    const files = { "db:a": '@use "b"; @use "other:c";', "db:b": "", "other:c": `a { b: ${n % 6} }` };
    const importers = [memoryImporter("db", files, (...call) => calls.push(call.join()), { answer: later })];
    return [await api.compileStringAsync('@use "a";', { importers, sourceMap: true }), calls];
  };
  const rounds = Array.from({ length: 20 }, (_, n) => n);
  const [kept, fresh] = [compiler, sass].map((api) => Promise.all(rounds.map((n) => observe(api, n))));
  assert.deepEqual(await kept, await fresh);
});

test("require and import give the same objects, and a compile loads no dependency", () => {
  const required = require("sasskit");
  assert.deepEqual({ ...sass }, { ...required, default: required });
  assert.equal(required.__esModule, undefined);
  assert.deepEqual(required.info.split("\t").slice(0, 2), ["dart-sass", require("sasskit/package.json").version]);
  const { children } = require.cache[require.resolve("sasskit")];
  assert.ok(!children.some(({ id }) => id.includes("immutable")));
});

test("the browser build runs with nothing from Node", async () => {
  const module = {};
  const code = readFileSync(new URL("../../dist/browser.cjs", import.meta.url), "utf8");
  runInNewContext(code, { module, URL, performance, TextEncoder, TextDecoder });
  const browser = module.exports;
  assert.deepEqual(Object.keys(browser), Object.keys(require("sasskit")));

  const importers = [memoryImporter("db", { "db:a": "a { b: 1 + 1 }" }, undefined, { answer: later })];
  const source = '@use "sass:meta"; @include meta.load-css("a");';
  const { css, sourceMap } = await browser.compileStringAsync(source, {
    importers,
    style: "compressed",
    sourceMap: true,
  });
  assert.equal(css, "a{b:2}");
  assert.equal(sourceMap.sources.length, 1);
  assert.throws(() => browser.compile("a.scss"), /only in Node/);
  assert.throws(() => new browser.NodePackageImporter(), /Node/);
});
