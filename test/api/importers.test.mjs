import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";
import { later, memoryImporter } from "../support/importers.mjs";
import { sameAsReference } from "../support/reference.mjs";

const quiet = { silenceDeprecations: ["import"] };
const library = {
  "db:a": '@use "b"; a { n: 1 }',
  "db:b": "b { n: 2 }",
  "db:c": '@import "b"; c { n: 3 }',
  "db:deep/d": '@use "e"; @use "f" as g;',
  "db:deep/e": "e { n: 4 }",
  "db:f": "f { n: 5 }",
  "db:gone": null,
  "db:broken": "a {",
  "db:loop": '@use "loop";',
};

const scenarios = [
  ["a module and its relative load", '@use "a";'],
  ["an absolute URL, which hides containingUrl", '@use "db:a";'],
  ["one module under two URLs", '@use "b" as x; @use "db:b" as y;'],
  ["one URL in two rules", '@import "b"; @import "b";'],
  ["a file imported twice", '@import "c", "c";'],
  ["@use and @import of one URL", '@use "b"; @import "b";'],
  ["a relative load that falls back to the list", '@use "deep/d";'],
  ["@forward", '@forward "b";'],
  ["a nested @import", 'x { @import "b"; }'],
  ["meta.load-css", '@use "sass:meta"; x { @include meta.load-css("a"); }'],
  ["a URL that nobody knows", '@use "b"; @use "nowhere"; @use "f";'],
  ["a load() that gives null", '@use "gone";'],
  ["a syntax error in a loaded file", '@use "broken";'],
  ["a module that loads itself", '@use "loop";'],
];

for (const [name, source] of scenarios) {
  for (const readsContainingUrl of [true, false]) {
    const options = (note, answer) => ({
      ...quiet,
      url: new URL("app:/main"),
      importers: ["none", "db"].map((scheme) =>
        memoryImporter(scheme, scheme === "db" ? library : {}, note, { readsContainingUrl, answer }),
      ),
    });
    test(`importers are called as Dart Sass calls them: ${name}, containingUrl read: ${readsContainingUrl}`, async () => {
      await sameAsReference((sass, note) => sass.compileString(source, options(note)));
      await sameAsReference((sass, note) => sass.compileStringAsync(source, options(note, later)));
    });
  }
}

const spellings = [
  "a",
  "./a",
  "../a",
  "a/../b",
  "a/.",
  "a/..",
  ".",
  "../../../z",
  "/a",
  "//host/a",
  "?q",
  "#f",
  "",
  "é",
];
spellings.push(
  "a b|[]",
  "%2f%41%7e%zz",
  "a\\\\b",
  "DB:x/../y",
  "HTTP://Example.test:80/a",
  "~lib/a",
  "@scope/a",
  "a//b",
);
for (const base of ["db:p/q/r", "db:r", "db:/p/r?x", "db://host", "file:///p/q.scss", undefined]) {
  test(`URLs are normalised, and resolved against ${base}`, async () => {
    for (const url of spellings) {
      await sameAsReference((sass, note) =>
        sass.compileString(`@use "${url}" as x;`, {
          url: base && new URL(base),
          importer: memoryImporter("own", {}, note),
          importers: [memoryImporter("other", {}, note)],
        }),
      );
    }
  });
}

test("nonCanonicalScheme shows containingUrl, and may not be returned", async () => {
  for (const nonCanonicalScheme of ["db", ["x", "db"], "x", [], "", "DB", "db:", 1, [1]]) {
    await sameAsReference((sass, note) => {
      const importer = { ...memoryImporter("db", library, note), nonCanonicalScheme };
      return sass.compileString('@use "db:b";', { url: new URL("app:main"), importers: [importer] });
    });
  }
});

const working = memoryImporter("db", library);
const loading = (result) => ({ ...working, load: () => result });
const faults = [
  ["null", null],
  ["no methods", {}],
  ["no load()", { canonicalize: () => null }],
  ["both kinds of method", { ...working, findFileUrl: () => null }],
  ["a string from canonicalize()", { ...working, canonicalize: () => "db:b" }],
  ["undefined from canonicalize()", { ...working, canonicalize() {} }],
  ["a promise in a synchronous compile", { ...working, canonicalize: async () => null }],
  ["no contents", loading({ syntax: "scss" })],
  ["bytes as contents", loading({ contents: Buffer.from(""), syntax: "scss" })],
  ["no syntax", loading({ contents: "" })],
  ["an unknown syntax", loading({ contents: "", syntax: "less" })],
  ["a relative sourceMapUrl", loading({ contents: "", syntax: "scss", sourceMapUrl: "b" })],
  ["Sass in a CSS file", loading({ contents: "a { b: $c }", syntax: "css" })],
  ["a string from findFileUrl()", { findFileUrl: () => "file:///b" }],
  ["another scheme from findFileUrl()", { findFileUrl: () => new URL("db:b") }],
];
for (const [name, importer] of faults) {
  test(`an importer with ${name} is an error`, async () => {
    const { error } = await sameAsReference((sass) => sass.compileString('\n@use "b";', { importers: [importer] }));
    assert.ok(error);
  });
}

for (const [thrown, message] of [
  ["text", "text"],
  [new Error("oops"), "oops"],
  [{ message: "m" }, "m"],
  [7, "7"],
]) {
  test(`what an importer throws or rejects with becomes the message: ${message}`, async () => {
    const expected = { sassMessage: message, cause: thrown };
    const rejecting = { ...working, load: () => Promise.reject(thrown) };
    const throwing = {
      ...working,
      canonicalize() {
        throw thrown;
      },
    };
    assert.throws(() => sass.compileString('@use "b";', { importers: [throwing] }), expected);
    await assert.rejects(sass.compileStringAsync('@use "b";', { importers: [throwing] }), expected);
    await assert.rejects(sass.compileStringAsync('@use "b";', { importers: [rejecting] }), expected);
  });
}

test("an importer may be an instance of a class, and answer with any thenable", async () => {
  class Themes {
    #contents = "a\n  b: c";
    canonicalize(url) {
      // oxlint-disable-next-line no-thenable
      return { then: (resolve) => resolve(new URL(`theme:${url}`)) };
    }
    load() {
      return { contents: this.#contents, syntax: "indented" };
    }
  }
  const { css } = await sass.compileStringAsync('@use "dark";', { importers: [new Themes()] });
  assert.equal(css, "a {\n  b: c;\n}");
});

test("a FileImporter comes before the load paths, and is not asked for relative or file: loads", async (t) => {
  const root = temporaryFolder(t, {
    "a/_x.scss": '@use "y"; a { n: x }',
    "a/y.scss": "a { n: y }",
    "b/x.scss": "",
    "b/z.scss": "",
  });
  const source = `@use "x"; @use "z"; @use "${pathToFileURL(`${root}/a/y`)}";`;
  const { result } = await sameAsReference((sass, note) => {
    const findFileUrl = (url, context) => (note(url, context.containingUrl), pathToFileURL(`${root}/a/${url}`));
    return sass.compileString(source, {
      url: new URL("app:main"),
      importers: [{ findFileUrl }],
      loadPaths: [`${root}/b`],
    });
  });
  assert.equal(result.loadedUrls.length, 4);
});

test("a source map names a stylesheet by its sourceMapUrl, or else by its text", async () => {
  for (const sourceMapUrl of [new URL("https://example.test/b.scss"), undefined]) {
    const importers = [loading({ contents: 'a { b: "é #%" }', syntax: "scss", sourceMapUrl })];
    await sameAsReference((sass) =>
      sass.compileString('@use "b"; c { d: e }', { importers, sourceMap: true, sourceMapIncludeSources: true }),
    );
  }
});

test("an importer may start another compile", () => {
  const compiler = sass.initCompiler();
  const load = () => ({ contents: compiler.compileString('@use "a";', { importers: [working] }).css, syntax: "css" });
  const { css } = compiler.compileString('@use "f";', { importers: [{ ...working, load }], style: "compressed" });
  assert.equal(css, "b{n:2}a{n:1}");
});
