import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { build } from "sasskit/build";
import { Folder } from "../cli/support.mjs";

/** `until` resolves after the first build that makes its condition true. */
async function watching(t, files, inputs, { output, ...options }) {
  const folder = new Folder(files);
  const results = [];
  let check = () => {};
  const watcher = await build(folder.path(inputs), {
    ...options,
    output: folder.path(output),
    style: "compressed",
    watch: true,
    onBuild: (result) => (results.push(result), check()),
  });
  t.after(() => watcher.close());
  const until = (condition) => new Promise((resolve) => (check = () => condition() && resolve())());
  return { folder, watcher, results, until, becomes: (name, text) => until(() => folder.read(name) === text) };
}

/** Only a failing test waits this long. */
const PATIENT = { timeout: 30_000 };

test("a joined file follows edits, new entries and deleted ones", PATIENT, async (t) => {
  const files = { "s/a.scss": '@use "lib";', "s/_lib.scss": "a{top:0}", "s/z.scss": "z{top:0}" };
  const { folder, watcher, becomes } = await watching(t, files, "s/**/*.scss", { output: "all.css", cache: new Map() });
  assert.equal(watcher.files[0].css, "a{top:0}z{top:0}\n");
  folder.write("s/_lib.scss", "a{top:1}");
  await becomes("all.css", "a{top:1}z{top:0}\n");
  folder.write("s/new/m.scss", "m{top:0}");
  await becomes("all.css", "a{top:1}m{top:0}z{top:0}\n");
  fs.rmSync(folder.path("s/z.scss"));
  await becomes("all.css", "a{top:1}m{top:0}\n");
});

test("a watch outlives an error, and a collision", PATIENT, async (t) => {
  const files = { "s/a.scss": "a{", "s/x/.keep": "" };
  const { folder, watcher, results, until, becomes } = await watching(t, files, "s", { output: "out", flatten: true });
  assert.equal(watcher.errors.length, 1);
  folder.write("s/a.scss", "a{top:1}");
  await becomes("out/a.css", "a{top:1}\n");
  folder.write("s/x/a.scss", "x{top:0}");
  await until(() => /would both/.test(results.at(-1).errors[0]?.message));
  assert.equal(folder.read("out/a.css"), "a{top:1}\n");
  fs.renameSync(folder.path("s/x/a.scss"), folder.path("s/x/b.scss"));
  await becomes("out/b.css", "x{top:0}\n");
});

test("a watch follows the files of an entry that came from the cache", PATIENT, async (t) => {
  const cache = new Map();
  const files = { "s/a.scss": '@use "../lib";', "_lib.scss": "a{top:0}" };
  const first = await watching(t, files, "s", { output: "out", cache });
  await first.watcher.close();
  const { folder } = first;
  let onBuild;
  const watcher = await build(folder.path("s"), {
    style: "compressed",
    cache,
    watch: true,
    onBuild: (r) => onBuild?.(r),
  });
  t.after(() => watcher.close());
  assert.equal(watcher.files[0].cached, true);
  await new Promise((resolve) => {
    onBuild = (result) => result.files[0]?.css === "a{top:1}\n" && resolve();
    folder.write("_lib.scss", "a{top:1}");
  });
});

test("a watch may start before its folder exists", PATIENT, async (t) => {
  const { folder, becomes } = await watching(t, {}, "s/*.scss", { output: "out" });
  folder.write("s/a.scss", "a{top:0}");
  await becomes("out/a.css", "a{top:0}\n");
});
