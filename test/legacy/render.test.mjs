import assert from "node:assert/strict";
import { test } from "node:test";
import * as sasskit from "sasskit";
import { enterFolder, sameRendering } from "../support/legacy.mjs";

const FILES = {
  "src/main.scss": '@use "part";\na { b: c }',
  "src/_part.scss": "p { q: r }",
  "src/indented.sass": "a\n  b: c",
  "src/broken.scss": "a {\n  b: $missing }",
  "lib/noisy.scss": "n { o: (1/2) }",
  "node_modules/kit/package.json": '{ "sass": "kit.scss" }',
  "node_modules/kit/kit.scss": "k { i: t }",
};
const NESTED = "@media print { a,\nb { /* one\n  two */\n c: d } } e { f: g }";
const file = "src/main.scss";

/** Rows of `[feature, options]`. A function gets the working directory and the module. */
const rows = [
  ["a file", { file }],
  ["an indented file", { file: "src/indented.sass" }],
  ["text", { data: '@use "src/part"' }],
  ["no text", { data: "" }],
  ["indented text", { data: "a\n  b: c", indentedSyntax: true }],
  ["text that stands for a file", { data: '@use "part"', file: "src/other.sass" }],
  ["no input", {}],
  ["a missing file", { file: "src/main" }],
  ["an error in a file", { data: '@use "src/broken"' }],
  ["an error in text", { data: "a {\n  b: $missing }" }],
  ["include paths", { data: '@use "noisy"', includePaths: ["src", "lib"] }],
  ["quietDeps", { data: '@use "noisy"; a { b: (1/4) }', includePaths: ["lib"], quietDeps: true }],
  ["a package", (root, sass) => ({ data: '@use "pkg:kit"', pkgImporter: new sass.NodePackageImporter(root) })],
  ["its own deprecation", { file, silenceDeprecations: [] }],
  ["its own deprecation made fatal", { file, silenceDeprecations: [], fatalDeprecations: ["legacy-js-api"] }],
  ["the compressed style", { data: 'a { b: "é" }', outputStyle: "compressed", linefeed: "crlf" }],
  ["an unknown style", { file, outputStyle: "tidy" }],
  ["a charset", { data: 'a { b: "é" }', linefeed: "crlf" }],
  ["no charset", { data: 'a { b: "é" }', charset: false }],
  ["tabs", { data: NESTED, indentType: "tab", indentWidth: "1" }],
  ["no indent", { data: NESTED, indentWidth: 0 }],
  ["too wide an indent", { data: NESTED, indentWidth: 11 }],
  ...["cr", "crlf", "lfcr"].map((linefeed) => [
    linefeed,
    { data: NESTED, linefeed, indentWidth: 4, sourceMap: "a.map" },
  ]),
  ["a map with nowhere to go", { file, sourceMap: true }],
  ["a map beside the output", { file, sourceMap: true, outFile: "out/a b.css" }],
  ["a map elsewhere", (root) => ({ file, sourceMap: `${root}/maps/a.map`, outFile: "out/a.css" })],
  ["a map with no output", (root) => ({ file: `${root}/${file}`, sourceMap: `${root}/a*/.map` })],
  ["a map of text", { data: "a { b: c }", sourceMap: "a.map", sourceMapContents: true, sourceMapRoot: "/root" }],
  ["an embedded map", { file, sourceMap: "a.map", sourceMapEmbed: true }],
  ["a map with no link", { file, sourceMap: "a.map", omitSourceMapUrl: true }],
];

for (const [feature, options] of rows) {
  for (const method of ["renderSync", "render"]) {
    test(`${method} with ${feature}`, async (t) => {
      const root = enterFolder(t, FILES);
      await sameRendering(method, (sass) => (typeof options === "function" ? options(root, sass) : options));
    });
  }
}

const logger = sasskit.Logger.silent;

test("a result has buffers and times", () => {
  const before = Date.now();
  const { css, map, stats } = sasskit.renderSync({ data: "a { b: c }", sourceMap: "a.map", logger });
  assert.ok(Buffer.isBuffer(css) && Buffer.isBuffer(map));
  assert.ok(before <= stats.start && stats.start <= stats.end && stats.end <= Date.now());
  assert.equal(stats.duration, stats.end - stats.start);
});

test("the callback comes later, and finds the map's path on its `this`", async () => {
  const order = [];
  await new Promise((resolve) => {
    sasskit.render({ data: "", sourceMap: true, outFile: "a.css", logger }, function () {
      resolve(order.push(this.options.sourceMap));
    });
    order.push("returned");
  });
  assert.deepEqual(order, ["returned", "a.css.map"]);
});

test("asciiOnly applies", () => {
  const { css } = sasskit.renderSync({ data: 'a { b: "é" }', asciiOnly: true, outputStyle: "compressed", logger });
  assert.match(String(css), /^a\{b:"\\e9 ?"\}$/);
});
