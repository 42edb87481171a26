import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { Folder, SASSKIT } from "../cli/support.mjs";

const BRACED = "a {\n  b: c;\n}\n";
const INDENTED = "a\n  b: c\n";
const run = (folder, args, options) => folder.run(`convert ${args}`, { command: SASSKIT, ...options });

/** Rows of `[feature, files, arguments, new files]`. */
for (const [feature, files, args, written] of [
  ["a file, by extension", { "a.scss": BRACED }, "a.scss out/a.sass", { "out/a.sass": INDENTED }],
  ["a file, by flags", { a: INDENTED }, "--from sugarss --to css --indent tab a b", { b: "a {\n\tb: c;\n}\n" }],
  [
    "a folder, with its loads",
    {
      "in/main.scss": '@use "lib/a.scss";\n@use "b.css";\n@use "a.scss" as c;\n@use "other/d.scss";\n@use "e";\n',
      "in/lib/_a.scss": BRACED,
      "in/b.css": BRACED,
      "in/e.sass": '@use "lib/_a.scss"',
      "in/main.css": "generated",
      "in/notes.txt": "",
      "in/node_modules/f.scss": BRACED,
    },
    "--to sass in out",
    {
      "out/main.sass": '@use "lib/a.sass"\n@use "b.sass"\n@use "a.sass" as c\n@use "other/d.scss"\n@use "e"\n',
      "out/lib/_a.sass": INDENTED,
      "out/b.sass": INDENTED,
      "out/e.sass": '@use "lib/_a.sass"',
    },
  ],
  [
    "one syntax of a folder",
    { "in/a.sass": '@use "b.css"', "in/b.css": "a{b:c}" },
    "--from sass --to scss in out",
    { "out/a.scss": '@use "b.css";\n', "out/b.css": "a{b:c}" },
  ],
  [
    "a folder of SugarSS",
    { "in/a.sss": "@import url(b.sss)", "in/b.sss": INDENTED },
    "--to css in out",
    { "out/a.css": "@import url(b.css);\n", "out/b.css": BRACED },
  ],
  ["a folder in place", { "a.scss": BRACED, "b.sass": INDENTED }, "--to sass . .", { "a.sass": INDENTED }],
]) {
  test(`converts ${feature}`, () => {
    const folder = new Folder(files);
    const { status, stderr } = run(folder, args);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.deepEqual(folder.files(), { ...files, ...written });
  });
}

for (const [fault, files, args, status, message] of [
  [
    "faulty files",
    { "in/a.scss": BRACED, "in/b.scss": "a {", "in/c.scss": "\n}" },
    "--to sass in out",
    65,
    /b\.scss 1:3[^]*c\.scss 2:1/,
  ],
  ["an output that is the input", { "a.scss": BRACED }, "--to sass a.scss ./a.scss", 66, /replace the input/],
  ["an output that is another input", { "a.scss": BRACED, "a.sass": "b" }, "--to sass . .", 66, /replace the input/],
  ["two inputs with one output", { "in/a.scss": BRACED, "in/a.sass": "b" }, "--to sass in out", 66, /both/],
  ["a missing input", {}, "a.scss a.sass", 66, /Cannot read a\.scss/],
  ["a folder with nothing to convert", { "in/a.sass": INDENTED }, "--to sass in out", 66, /no stylesheet/],
  ["a folder without --to", { "in/a.scss": BRACED }, "in out", 64, /needs --to/],
  ["an unknown extension", { "a.scss": BRACED }, "a.scss a.txt", 64, /Add --to/],
  ["a compilation", { "a.scss": BRACED }, "a.scss a.css", 64, /Compile it/],
  ["a bad indent", { "a.scss": BRACED }, "--indent wide a.scss a.sass", 64, /"indent" must be/],
]) {
  test(`writes nothing for ${fault}`, () => {
    const folder = new Folder(files);
    const result = run(folder, args);
    assert.match(result.stderr, message);
    assert.equal(result.status, status);
    assert.deepEqual(folder.files(), files);
  });
}

test("does not write through a link to the input", () => {
  const folder = new Folder({ "a.scss": BRACED });
  fs.symlinkSync("a.scss", folder.path("a.sass"));
  assert.equal(run(folder, "a.scss a.sass").status, 66);
  assert.equal(folder.read("a.scss"), BRACED);
});

test("converts the standard input to the standard output", () => {
  assert.equal(run(new Folder(), "--from sass --to scss -", { input: INDENTED }).stdout, BRACED);
});

for (const [encoding, start] of [
  ["utf16le", "\ufeff"],
  ["latin1", '@charset "iso-8859-1";\n'],
]) {
  test(`keeps the encoding ${encoding}`, () => {
    const folder = new Folder({ "a.scss": Buffer.from(`${start}a { b: é }`, encoding) });
    assert.equal(run(folder, "a.scss a.sass").stderr, "");
    assert.equal(fs.readFileSync(folder.path("a.sass"), encoding), `${start.replace(";", "")}a\n  b: é\n`);
  });
}
