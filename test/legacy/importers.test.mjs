import assert from "node:assert/strict";
import { test } from "node:test";
import { enterFolder, sameRendering } from "../support/legacy.mjs";

const FILES = {
  "src/_near.scss": "near { from: src }",
  "src/relay.scss": '@import "x";',
  "src/dual.scss": "dual { for: use }",
  "src/dual.import.scss": "dual { for: import }",
  "near.scss": "near { from: cwd }",
  "both.scss": "both { from: cwd }",
  "lib/both.scss": "both { from: lib }",
  "lib/far away.sass": "far\n  from: lib",
};
const text = (contents) => ({ contents });

/** Rows of `[feature, source, ...importers]`. An importer is its answers by URL; an array gives one for each call. */
const rows = [
  ["a file beside the stylesheet comes first", '@import "near";', { near: text("a { b: c }") }],
  ["an importer comes before the working directory", '@import "both";', { both: text("a { b: c }") }],
  ["the working directory comes before include paths", '@import "both", "far away";', {}],
  ["importers are asked in order", '@import "x", "y";', { y: text("a { b: 1 }") }, { x: text("a { b: 2 }"), y: {} }],
  ["@import passes the URL as written", '@import "./a/../x y";', { "./a/../x y": text('@import "both";') }],
  ["@use passes a normalised URL", '@use "./a/../x y" as x;', { "x%20y": text('@use "both";') }],
  ["a module is loaded once", '@use "x" as a; @use "x" as b;', { x: text("a { b: c }") }],
  ["meta.load-css()", '@use "sass:meta"; a { @include meta.load-css("x") }', { x: text("b { c: d }") }],
  ["one URL may change its text", '@import "x", "x", "x";', { x: [text("a { b: 1 }"), text(""), text("a { b: 3 }")] }],
  ["a file imported twice asks twice", '@import "relay", "relay";', { x: [text("a { b: 1 }"), text("a { b: 2 }")] }],
  ["a loop", '@import "x";', { x: text('@import "y";'), y: text('@import "x";') }],
  ["a scheme", '@import "db:x";', { "db:x": text('@import "y";'), y: text("a { b: c }") }],
  ["a redirect beside the stylesheet", '@import "x";', { x: { file: "near" } }],
  ["a redirect to an include path", '@import "x";', { x: { file: "far away" } }],
  ["a redirect to an import-only file", '@use "x"; @import "x";', { x: { file: "dual" } }],
  ["a redirect to nothing", '@import "both";', { both: { file: "missing" } }, { both: text("") }],
  [
    "text for an absolute path",
    '@import "x";',
    { x: { file: "ROOT/lib/x.sass", contents: "@import both\na\n  b: c" } },
  ],
  ["text for a relative path", '@import "x";', { x: { file: "lib/x y.sass", contents: '@import "both";' } }],
  ["an empty result", '@import "both";', { both: {} }],
  ["an error in supplied text", '@import "x";', { x: text("\na { b: $c }") }],
  ["an error as the result", '\n@import "both";', { both: new Error("no luck") }],
  ["a result that is no object", '@import "both";', { both: 10 }],
  ["contents that are no string", '@import "x";', { x: text(Buffer.from("")) }],
  ["nobody has it", '@import "x";', {}],
];

const styles = [
  ["renderSync", "returning", (answer) => answer],
  ["render", "returning", (answer) => answer],
  ["render", "calling back at once", (answer, done) => void done(answer)],
  ["render", "calling back later", (answer, done) => void setImmediate(done, answer)],
];

for (const [feature, data, ...importers] of rows) {
  for (const [method, style, deliver] of styles) {
    test(`${method}, ${style}: ${feature}`, async (t) => {
      const root = enterFolder(t, FILES);
      await sameRendering(method, (_, note) => {
        const importer = importers.map((answers, position) => {
          let calls = 0;
          return function (url, previous, done) {
            note(position, url, previous, this.fromImport);
            const answer = Array.isArray(answers[url]) ? answers[url][calls++] : (answers[url] ?? null);
            return deliver(answer?.file ? { ...answer, file: answer.file.replace("ROOT", root) } : answer, done);
          };
        });
        // Two texts for one URL are two sources here, and one in Dart Sass's maps.
        const sourceMap = !importers.some((answers) => Array.isArray(answers.x)) && `${root}/a.map`;
        return { data, file: "src/main.scss", includePaths: ["lib"], importer, sourceMap };
      });
    });
  }
}

for (const options of [{}, { file: "main.scss", includePaths: ["a", "b"], indentType: "tab", linefeed: "cr" }]) {
  test(`an importer's \`this\` with ${JSON.stringify(options)}`, async () => {
    const { css } = await sameRendering("renderSync", (_, note) => ({
      ...options,
      data: '@import "x";',
      importer(...args) {
        const { context, result, ...rest } = this.options;
        note(args, rest, context === this, result.stats.entry, typeof result.stats.start);
        return text("a { b: c }");
      },
    }));
    assert.match(css, /b: c/);
  });
}

test("SASS_PATH comes after include paths", async (t) => {
  enterFolder(t, { "a/x.scss": "x { from: a }", "b/x.scss": "x { from: b }", "b/y.scss": "y { from: b }" });
  process.env.SASS_PATH = "b";
  t.after(() => delete process.env.SASS_PATH);
  const options = { data: '@use "x"; @use "y";', includePaths: ["a"], outputStyle: "compressed" };
  assert.equal((await sameRendering("renderSync", () => options)).css, "x{from:a}y{from:b}");
});
