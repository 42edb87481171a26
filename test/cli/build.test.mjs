import assert from "node:assert/strict";
import { test } from "node:test";
import { Folder, SASSKIT } from "./support.mjs";

const FILES = {
  "s/a.scss": "a { top: 1 + 1 }",
  "s/_p.scss": "p { top: 0 }",
  "s/x/a.scss": '@import "x.css"; x { top: 0 }',
};

function run(args, files = FILES) {
  const folder = new Folder(files);
  const result = folder.run(`build ${args}`, { command: SASSKIT });
  return {
    ...result,
    folder,
    written: Object.keys(folder.files())
      .filter((name) => !(name in files))
      .join(" "),
  };
}

const runs = [
  ["s -o dist", 0, "dist/a.css dist/a.css.map dist/x/a.css dist/x/a.css.map"],
  ["s/**/*.scss -o dist/%d/%n.min.css --no-source-map -j2", 0, "dist/a.min.css dist/x/a.min.css"],
  ["s --output=all.css --embed-source-map --depfile all.d", 0, "all.css all.d"],
  ["s -o dist --flatten", 64, ""],
  ["s -o dist/%q", 64, ""],
  ["s --flatten", 64, ""],
  ["s --watch", 64, ""],
  ["s -o dist --stdin", 64, ""],
  ["nowhere -o dist", 66, ""],
  ["", 64, ""],
  ["--help", 0, ""],
];

for (const [args, status, written] of runs) {
  test(`sasskit build ${args}`, () => {
    const result = run(args);
    assert.deepEqual([result.status, result.written], [status, written]);
  });
}

test("without -o, the joined CSS is printed and nothing is written", () => {
  const { stdout, written } = run("s -s compressed");
  assert.deepEqual([stdout, written], ['@import"x.css";a{top:2}x{top:0}\n', ""]);
});

test("a joined file shows the first error of its parts, and all are reported", () => {
  const { status, stderr, folder } = run("s -o all.css", {
    ...FILES,
    "s/b.scss": "@error one;",
    "s/c.scss": "@error two;",
  });
  assert.equal(status, 65);
  assert.match(stderr, /Error: one[^]*Error: two/);
  assert.match(folder.read("all.css"), /Error: one/);
});
