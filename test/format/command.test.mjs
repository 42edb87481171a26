import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Folder, SASSKIT } from "../cli/support.mjs";

const MESSY = "a{b:'c'}";
const TIDY = 'a {\n  b: "c";\n}\n';
const DOUBLE = '{ "quotes": "double" }';

function run(folder, args, input) {
  const { status, stdout, stderr } = folder.run(`format ${args}`, { command: SASSKIT, input });
  return { status, stdout, stderr };
}

test("each file takes the nearest config, and some are left out", () => {
  const files = {
    "a.scss": MESSY,
    "notes.txt": MESSY,
    "node_modules/a.css": MESSY,
    "b/.csscomb.json": '\ufeff{ "quotes": "double", "exclude": ["vendor", "*.min.css"] }',
    "b/a.min.css": MESSY,
    "b/c/a.LESS": MESSY,
    "b/vendor/.csscomb.json": "not read",
    "b/vendor/a.css": MESSY,
  };
  const folder = new Folder(files);
  assert.deepEqual(run(folder, "."), { status: 0, stdout: "", stderr: "" });
  assert.deepEqual(folder.files(), { ...files, "a.scss": TIDY, "b/c/a.LESS": 'a{b:"c"}' });
});

test("a file with a syntax error is reported and left, and the others go on", () => {
  const folder = new Folder({ "a.scss": "a {\n  b: (c;\n}", "b.scss": MESSY });
  const { status, stderr } = run(folder, ".");
  assert.equal(status, 65);
  assert.match(stderr, /a\.scss 2:6/);
  assert.deepEqual(folder.files(), { "a.scss": "a {\n  b: (c;\n}", "b.scss": TIDY });
});

test("--check, --diff and --verbose report without writing", () => {
  const folder = new Folder({ "a.css": MESSY, "b.css": TIDY });
  assert.deepEqual(run(folder, "--check ."), { status: 1, stdout: "a.css\n", stderr: "" });
  assert.equal(run(folder, "--check b.css").status, 0);
  assert.match(run(folder, "--diff .").stdout, /^--- a\.css\n\+\+\+ a\.css\n@@.*\n-a\{b:'c'\}\n[^]*\+ {2}b: "c";/);
  assert.equal(
    run(folder, "--check -v .").stdout,
    "a.css: would change\nb.css: unchanged\n1 of 2 files would change.\n",
  );
  assert.equal(folder.read("a.css"), MESSY);
});

test("the standard input goes to the standard output", () => {
  const folder = new Folder({ "b/.csscomb.json": DOUBLE });
  assert.equal(run(folder, "--syntax less", MESSY).stdout, TIDY);
  assert.equal(run(folder, "--stdin-path b/a.sass", "a\n    b: 'c'").stdout, 'a\n    b: "c"');
  assert.equal(run(folder, "--check -", MESSY).status, 1);
});

test("--detect prints a config that does what the template does", () => {
  const folder = new Folder({
    "t.css": "a {\n\tb: 'c';\n}\n",
    "d/c.json": '{ "template": "../t.css", "quotes": null }',
  });
  folder.write("detected.json", run(folder, "--detect t.css").stdout);
  assert.equal(run(folder, "-c detected.json -", TIDY).stdout, folder.read("t.css"));
  assert.equal(run(folder, "-c t.css -", TIDY).stdout, folder.read("t.css"));
  assert.equal(run(folder, "-c d/c.json -", TIDY).stdout, 'a {\n\tb: "c";\n}\n');
});

const encodings = [
  ["UTF-8 with a mark", "\ufeff", "utf8"],
  ["UTF-16", "\ufeff", "utf16le"],
  ["a declared code page", '@charset "ISO-8859-1";', "latin1"],
];

for (const [name, start, encoding] of encodings) {
  test(`${name} and its line ends are kept`, () => {
    const bytes = (quote) => Buffer.from(`${start}a {\r\n  b: ${quote}é${quote};\r\n}\r\n`, encoding);
    const folder = new Folder({ "a.css": bytes("'"), ".csscomb.json": DOUBLE });
    run(folder, "a.css");
    assert.deepEqual(readFileSync(folder.path("a.css")), bytes('"'));
  });
}

const refusals = [
  ["", 64, /Name the files/],
  ["-c missing.json a.css", 64, /missing\.json/],
  ["-c broken.json a.css", 64, /broken\.json cannot be used.* on line 1/],
  ["a.css z", 64, /\.csscomb\.json: There is no option "qoutes"/],
  ["missing.css", 66, /Cannot read missing\.css/],
  ["broken.json", 66, /not a \.css/],
  ["--detect missing.css", 66, /Cannot read missing\.css/],
];

for (const [args, code, message] of refusals) {
  test(`format ${args} fails and writes nothing`, () => {
    const files = { "a.css": MESSY, "broken.json": "{", "z/.csscomb.json": '{ "qoutes": 1 }', "z/a.css": MESSY };
    const folder = new Folder(files);
    const { status, stderr } = run(folder, args);
    assert.match(stderr, message);
    assert.equal(status, code);
    assert.deepEqual(folder.files(), files);
  });
}
