import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import * as sass from "sasskit";
import { build, BuildError } from "sasskit/build";
import { enter } from "./support.mjs";

const FILES = {
  "src/a.scss": "a { top: 0 }",
  "src/_part.scss": "p { top: 0 }",
  "src/deep/b.sass": "b\n  top: 0",
  "src/deep/er/c.scss": "c { top: 0 }",
  "src/plain.css": "d { top: 0 }",
  "src/node_modules/x/e.scss": "e { top: 0 }",
  "src/.hidden/f.scss": "f { top: 0 }",
  "other/[id].scss": "g { top: 0 }",
};
const written = (folder, before = FILES) => Object.keys(folder.files()).filter((name) => !(name in before));

const layouts = [
  ["src", { output: "dist" }, "dist/a.css dist/deep/b.css dist/deep/er/c.css"],
  ["src/**/*.scss", { output: "dist/v1.2" }, "dist/v1.2/a.css dist/v1.2/deep/er/c.css"],
  ["./src/*/*.{sass,scss}", { output: "dist" }, "dist/deep/b.css"],
  ["*/*", { output: "dist" }, "dist/other/[id].css dist/src/a.css"],
  ["src/*.css", { output: "dist" }, "dist/plain.css"],
  [["src/deep/b.sass", "src/_part.scss", "other/[id].scss"], { output: "dist" }, "dist/[id].css dist/b.css"],
  [["src", "src/deep/b.sass"], { output: "dist" }, "dist/a.css dist/deep/b.css dist/deep/er/c.css"],
  [["src", "!src/deep/er", "!**/*.sass"], { output: "dist" }, "dist/a.css"],
  ["src", { output: "dist", flatten: true }, "dist/a.css dist/b.css dist/c.css"],
  ["src", { output: "dist/all.css" }, "dist/all.css"],
  ["src", { output: "dist/%d/%n.min.css" }, "dist/a.min.css dist/deep/b.min.css dist/deep/er/c.min.css"],
  ["src", { output: "%d/%n.css" }, "a.css deep/b.css deep/er/c.css"],
  ["src/deep", { output: "dist/%d/100%%" }, "dist/100%/b.css dist/er/100%/c.css"],
  ["src/deep", { output: "dist/%n.css.liquid" }, "dist/b.css.liquid dist/c.css.liquid"],
  ["src/deep", { output: (input) => input.replace("src", "css") }, "css/deep/b.css css/deep/er/c.css"],
  ["src/deep", { output: (_, name) => `css/v2-${name}` }, "css/v2-b.css css/v2-er/c.css"],
  ["src/deep", { output: () => "css" }, "css/b.css css/c.css"],
  ["src/a.scss", { output: "dist", sourceMap: true }, "dist/a.css dist/a.css.map"],
  ["src", {}, ""],
];

for (const [inputs, options, expected] of layouts) {
  test(`${inputs} to ${options.output}${options.flatten ? ", flattened" : ""}`, async (t) => {
    const folder = enter(t, FILES);
    const { files } = await build(inputs, options);
    assert.equal(written(folder).join(" "), expected);
    for (const { output, css } of files) if (output !== null) assert.equal(folder.read(output), css);
  });
}

test("without an output, the results are only returned", async (t) => {
  const folder = enter(t, FILES);
  const { files } = await build("src/deep", { style: "compressed", sourceMap: true });
  assert.deepEqual(
    files.map(({ inputs, css, sourceMap }) => [inputs, css, sourceMap.sources]),
    [
      [["src/deep/b.sass"], "b{top:0}\n", [`file://${folder.path("src/deep/b.sass")}`]],
      [["src/deep/er/c.scss"], "c{top:0}\n", [`file://${folder.path("src/deep/er/c.scss")}`]],
    ],
  );
});

test("a second run does not take the first one's CSS for an input", async (t) => {
  const folder = enter(t, { "a.css": "a{top:0}" });
  for (let i = 0; i < 2; i++) await build("**/*.css", { output: "all.css", style: "compressed" });
  assert.equal(folder.read("all.css"), "a{top:0}\n");
});

const CLASHING = {
  "s/0.scss": "a{b:c}",
  "s/a.scss": "",
  "s/x/a.scss": "",
  "t/a.sass": "",
  "t/a.scss": "",
  "p.css": "",
};
const refusals = [
  ["s", { output: "dist", flatten: true }, /s\/a.scss and s\/x\/a.scss would both be written to dist\/a.css/],
  ["s", { output: "dist/%n.css" }, /would both/],
  ["s", { output: "dist/%d/index.css" }, /would both/],
  ["s", { output: () => "one.css" }, /would both/],
  [["s/0.scss", "t"], { output: "dist" }, /would both/],
  [["s/0.scss", "p.css"], { output: "." }, /p.css: it is an input/],
  [["s", "nowhere/*.scss"], { output: "dist" }, /Cannot read nowhere/],
  [["s", "gone.scss"], { output: "all.css" }, /Cannot read gone.scss/],
  ["s/*.less", { output: "dist" }, /no stylesheet/],
  ["s", { output: "dist/%x.css" }, /%x/],
  ["s", { output: () => undefined }, /gave no path/],
  ["s", { output: 1 }, /output option/],
  ["s", { output: "dist", jobs: 0 }, /jobs option/],
  ["s", { output: "dist", cache: {} }, /cache option/],
  ["s", { output: "dist", functions: { "f(": () => {} } }, sass.Exception],
  [[], {}, /at least one/],
];

for (const [inputs, options, message] of refusals) {
  test(`${inputs} to ${options.output} is refused before anything is written: ${message.name ?? message}`, async (t) => {
    const folder = enter(t, CLASHING);
    await assert.rejects(build(inputs, options), message);
    assert.deepEqual(written(folder, CLASHING), []);
  });
}

test("a failure keeps the old output, and the other entries are built", async (t) => {
  const folder = enter(t, { "s/a.scss": "a { b: $c }", "s/b.scss": "b { top: 0 }", "dist/a.css": "old" });
  const error = await build("s", { output: "dist" }).catch((thrown) => thrown);
  assert.ok(error instanceof BuildError && error.errors[0] instanceof sass.Exception);
  assert.deepEqual([error.files.map((file) => file.output), folder.read("dist/a.css")], [["dist/b.css"], "old"]);
  await assert.rejects(build("s", { output: "dist", errorCss: true }));
  assert.match(folder.read("dist/a.css"), /body::before/);
});

test("functions, importers and loggers made with sasskit work", async (t) => {
  enter(t, {
    "a.scss": '@use "pkg:p"; @use "v:x"; @warn w; a { top: twice(2) }',
    "node_modules/p/package.json": "{}",
    "node_modules/p/index.scss": "p { top: 0 }",
  });
  const importer = {
    canonicalize: async (url) => new URL(url),
    load: () => ({ contents: "\nv { top: 1 }", syntax: "scss", sourceMapUrl: new URL("v:named") }),
  };
  const warnings = [];
  const { files } = await createRequire(import.meta.url)("sasskit/build").build("a.scss", {
    style: "compressed",
    sourceMap: true,
    importers: [new sass.NodePackageImporter("."), importer],
    functions: { "twice($n)": async ([n]) => new sass.SassNumber(n.value * 2) },
    logger: { warn: (message) => warnings.push(message) },
  });
  assert.deepEqual([files[0].css, warnings], ["p{top:0}v{top:1}a{top:4}\n", ["w"]]);
  assert.ok(files[0].sourceMap.sources.includes("v:named"));
});

test("threads start when they are asked for, and no more than there are entries", async (t) => {
  enter(t, FILES);
  let started = 0;
  const count = () => started++;
  process.on("worker", count);
  t.after(() => process.off("worker", count));
  const serial = await build("src/deep", { jobs: 1 });
  assert.equal(started, 0);
  assert.deepEqual(await build("src/deep", { jobs: 8 }), serial);
  assert.equal(started, 1);
});
