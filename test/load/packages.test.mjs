import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";
import { sameAsReference } from "../support/reference.mjs";

// The manifest of the package `lib`, its files, and what follows `pkg:lib`. The loaded URLs show which file won.
const packages = [
  [{}, ["_index.scss"], ""],
  [{}, ["index.scss"], "/"],
  [{}, ["src/_a.scss"], "/src/a"],
  [{}, ["a b.scss"], "/a%20b"],
  [{}, [], ""],
  [null, ["index.scss"], ""],
  ["{", ["index.scss"], ""],
  [{ sass: "a.scss", style: "b.css" }, ["a.scss", "a.import.scss", "b.css"], ""],
  [{ sass: "a.js", style: "./b.css" }, ["b.css"], ""],
  [{ sass: "gone.scss" }, ["index.scss"], ""],
  [{ exports: "./a.scss", sass: "b.scss" }, ["a.scss", "b.scss"], ""],
  [{ exports: "./a.js" }, ["a.js", "index.scss"], ""],
  [{ exports: { import: "./a.js" }, sass: "b.scss" }, ["b.scss"], ""],
  [{ exports: { style: "./a.css", sass: "./b.scss" } }, ["a.css", "b.scss"], ""],
  [{ exports: { ".": { node: "./a.js", default: { sass: "./b.scss" } } } }, ["b.scss", "b.import.scss"], ""],
  [{ exports: { ".": [{ import: "./a.js" }, "./b.scss"] } }, ["b.scss"], ""],
  [{ exports: { "./_index.scss": "./a.scss" } }, ["a.scss"], ""],
  [{ exports: { sass: "a.scss" } }, ["a.scss"], ""],
  [{ exports: { ".": "./a.scss", sass: "./a.scss" } }, ["a.scss"], ""],
  [{ exports: { sass: "./b.scss" } }, ["a.scss", "b.scss"], "/a"],
  [{ exports: { "./_a.sass": "./b.scss" } }, ["a.scss", "b.scss"], "/a"],
  [{ exports: { "./a/index": "./b.scss" } }, ["b.scss"], "/a"],
  [{ exports: { "./a": "./a.scss", "./_a.scss": "./b.scss" } }, ["a.scss", "b.scss"], "/a"],
  [{ exports: { "./a": "./a.scss", "./_a.scss": "./a.scss" } }, ["a.scss"], "/a"],
  [{ exports: { "./a": null } }, ["a.scss"], "/a"],
  [{ exports: { "./a": 1 } }, ["a.scss"], "/a"],
  [{ exports: { "./*": "./src/*" } }, ["src/_a.scss"], "/a"],
  [{ exports: { "./*": "./src/*" } }, ["src/a/_index.scss"], "/a"],
  [{ exports: { "./*.scss": { sass: "./src/*.scss" } } }, ["src/a/b.scss"], "/a/b"],
  [{ exports: { "./*": "./x/*.scss", "./t/*": "./y/*.scss" } }, ["x/t/a.scss", "y/a.scss"], "/t/a"],
  [{}, ["index.scss"], "?query"],
  [{}, ["index.scss"], "#fragment"],
];
for (const [manifest, names, subpath] of packages) {
  test(`pkg:lib${subpath} with ${JSON.stringify(manifest)} and ${names.join(", ")}`, async (t) => {
    const files = Object.fromEntries(names.map((name) => [`node_modules/lib/${name}`, ""]));
    const text = typeof manifest === "string" ? manifest : JSON.stringify(manifest);
    if (manifest !== null) files["node_modules/lib/package.json"] = text;
    const root = temporaryFolder(t, files);
    for (const source of [`@use "pkg:lib${subpath}" as m;`, `@import "pkg:lib${subpath}";`]) {
      await sameAsReference((sass) => {
        const importers = [new sass.NodePackageImporter(root)];
        return sass.compileString(source, { importers, silenceDeprecations: ["import"] });
      });
    }
  });
}

test("the search starts from the file that holds the load", async (t) => {
  const root = temporaryFolder(t, {
    "app/main.scss": '@use "pkg:@scope/outer"; @use "pkg:inner";',
    "node_modules/@scope/outer/package.json": "{}",
    "node_modules/@scope/outer/index.scss": '@use "pkg:inner"; @use "part";',
    "node_modules/@scope/outer/_part.scss": "",
    "node_modules/@scope/outer/node_modules/inner/package.json": "{}",
    "node_modules/@scope/outer/node_modules/inner/index.scss": "",
    "node_modules/inner/package.json": "{}",
    "node_modules/inner/index.scss": "",
  });
  const { result } = await sameAsReference((sass) =>
    sass.compile(path.join(root, "app/main.scss"), { importers: [new sass.NodePackageImporter()] }),
  );
  assert.equal(result.loadedUrls.length, 5);
});

for (const url of ["pkg:", "pkg:/lib", "pkg://host/lib", "pkg:.lib", "pkg:@scope", "pkg:l%20b", "pkg:absent"]) {
  test(`${url} is refused, or passed to the next importer`, async () => {
    await sameAsReference((sass, note) => {
      const importers = [new sass.NodePackageImporter(), { findFileUrl: (url) => note(url) }];
      return sass.compileString(`@use "${url}" as m;`, { importers });
    });
  });
}

test("a NodePackageImporter survives a deep copy of the options", (t) => {
  const root = temporaryFolder(t, { "node_modules/lib/package.json": "{}", "node_modules/lib/index.css": "a{b:c}" });
  const original = new sass.NodePackageImporter(root);
  const copy = Object.assign(Object.create(Object.getPrototypeOf(original)), structuredClone({ ...original }));
  assert.equal(sass.compileString('@use "pkg:lib";', { importers: [copy], style: "compressed" }).css, "a{b:c}");
});
