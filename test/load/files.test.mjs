import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as sass from "sasskit";
import { temporaryFolder, writeFiles } from "../support/folder.mjs";
import { sameAsReference } from "../support/reference.mjs";

const quiet = { silenceDeprecations: ["import"] };

// Each row is tried with @use and with @import. The loaded URLs show which file won.
const searches = [
  ["x", ["x.scss"]],
  ["x", ["_x.sass"]],
  ["x", ["x.css"]],
  ["x", ["x.css", "_x.scss"]],
  ["x", ["x.scss", "x/index.scss"]],
  ["x", ["x/_index.scss"]],
  ["x", ["x.scss", "_x.scss"]],
  ["x", ["x.scss", "x.sass"]],
  ["x", ["x/index.scss", "x/_index.sass"]],
  ["x", ["x.scss", "x.import.scss"]],
  ["x", ["x.scss", "_x.import.css"]],
  ["x", ["x/index.scss", "x/index.import.sass"]],
  ["x", ["x.scss/index.scss"]],
  ["x", ["x", "X.scss"]],
  ["x", ["X.scss", "x.scss"]],
  ["x", ["x.js", "x.js.map", "_x.scss", "x.less"]],
  ["x", ["__x.scss", "x.y.scss"]],
  ["x", ["x/_index.scss", "x/_index.import.scss", "_x.import.scss"]],
  ["x", ["x/_index.scss", "x.CSS"]],
  ["index", ["index/index/index.scss"]],
  ["x.scss", ["_x.scss", "x.sass"]],
  ["x.scss", ["x.scss", "x.import.scss"]],
  ["x.scss", ["x.scss", "_x.scss"]],
  ["x.scss", ["x.scss/index.scss"]],
  ["x.y", ["x.y.scss"]],
  ["_x", ["__x.scss"]],
  ["x/", ["x/index.scss"]],
  ["none/../a//x?q#f", ["a/x.scss"]],
  ["x/y", ["x"]],
  ["é %23[1]~", ["é #[1]~.scss"]],
  ["__proto__", ["__proto__.scss"]],
  ["x", ["first/x.scss", "second/x.scss"]],
  ["x", ["x/index.css", "first/x.scss"]],
  ["x", ["second/x.scss"]],
  ["../x", ["second/x.scss"]],
];
for (const [url, names] of searches) {
  test(`"${url}" among ${names.join(", ")}`, async (t) => {
    const root = temporaryFolder(t, Object.fromEntries(names.map((name) => [name, ""])));
    writeFiles(root, { "use.scss": `@use "${url}" as m;`, "import.scss": `@import "${url}";` });
    const loadPaths = [path.join(root, "first"), path.join(root, "second")];
    for (const entry of ["use.scss", "import.scss"]) {
      await sameAsReference((sass) => sass.compile(path.join(root, entry), { ...quiet, loadPaths }));
    }
  });
}

test("links are followed but not resolved, and a broken one is no file", async (t) => {
  const root = temporaryFolder(t, { "real/x.scss": "a { b: c }", "main.scss": '@use "folder/x"; @use "y";' });
  symlinkSync("real", path.join(root, "folder"));
  symlinkSync("real/x.scss", path.join(root, "y.scss"));
  symlinkSync("nothing", path.join(root, "_y.scss"));
  const { result } = await sameAsReference((sass) => sass.compile(path.join(root, "main.scss")));
  assert.equal(result.loadedUrls.length, 3);
});

test("SASS_PATH comes after the load paths", async (t) => {
  const root = temporaryFolder(t, { "env/x.scss": "", "env/y.scss": "", "option/y.scss": "" });
  process.env.SASS_PATH = [path.join(root, "none"), path.join(root, "env")].join(path.delimiter);
  t.after(() => delete process.env.SASS_PATH);
  const loadPaths = [path.join(root, "option")];
  const { result } = await sameAsReference((sass) => sass.compileString('@use "x"; @use "y";', { loadPaths }));
  assert.equal(result.loadedUrls.length, 2);
});

test("a string loads files beside its url, and none without one", async (t) => {
  const root = temporaryFolder(t, { "x.scss": "a { b: c }" });
  await sameAsReference((sass) =>
    sass.compileString('@use "x";', { url: pathToFileURL(path.join(root, "main.scss")) }),
  );
  await sameAsReference((sass) => sass.compileString(`@use "${path.relative(".", root)}/x";`));
});

const encodings = [
  ["a byte order mark", "\ufeffa { b: $c }"],
  ["Latin-1", Buffer.from('a {\n b: "é" }', "latin1")],
];
for (const [name, bytes] of encodings) {
  test(`a file with ${name}`, async (t) => {
    const root = temporaryFolder(t, { "x.scss": bytes, "main.scss": '@use "x";' });
    for (const entry of ["x.scss", "main.scss"]) await sameAsReference((sass) => sass.compile(path.join(root, entry)));
  });
}

test("a replacement character that a file really holds is no fault", (t) => {
  const valid = Buffer.from('a { b: "\ufffd" }\n');
  const root = temporaryFolder(t, { "good.scss": valid, "bad.scss": Buffer.concat([valid, Buffer.of(0xff)]) });
  assert.match(sass.compile(path.join(root, "good.scss")).css, /"\ufffd"/);
  assert.throws(() => sass.compile(path.join(root, "bad.scss")), /not valid UTF-8[^]* 2:1 /);
});

test("a missing stylesheet's error lists the places tried", (t) => {
  const root = temporaryFolder(t, { "main.scss": '@use "theme";' });
  assert.throws(
    () => sass.compile(path.join(root, "main.scss"), { loadPaths: [path.join(root, "lib")] }),
    /Hint: Tried as .*theme, .*lib.theme\n/,
  );
});

test("an entry that cannot be read is named", (t) => {
  const root = temporaryFolder(t);
  assert.throws(() => sass.compile(path.join(root, "none.scss")), /Cannot read .*none\.scss: no such file/);
  assert.throws(() => sass.compile(root), /Cannot read .*directory/);
});

test("a FileImporter may write the file that it points to", (t) => {
  const root = temporaryFolder(t, { "main.scss": '@use "made";' });
  const findFileUrl = () => (writeFiles(root, { "made.scss": "a { b: c }" }), pathToFileURL(path.join(root, "made")));
  assert.equal(sass.compile(path.join(root, "main.scss"), { importers: [{ findFileUrl }] }).css, "a {\n  b: c;\n}");
});
