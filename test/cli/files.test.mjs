// How outputs are written, when they are skipped, and what is said about their dependencies.
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { Folder } from "./support.mjs";

const RULE = "a { top: 0 }";
const CSS = "a {\n  top: 0;\n}\n";

test("an output is replaced in one step, and keeps its mode", () => {
  const folder = new Folder({ "a.scss": RULE, "a.css": "old" });
  fs.chmodSync(folder.path("a.css"), 0o640);
  const reader = fs.openSync(folder.path("a.css"));
  folder.run("--no-source-map a.scss a.css");
  assert.equal(fs.readFileSync(reader, "utf8"), "old");
  fs.closeSync(reader);
  assert.deepEqual(folder.files(), { "a.css": CSS, "a.scss": RULE });
  assert.equal(fs.statSync(folder.path("a.css")).mode & 0o777, 0o640);
});

test("an output is written through symbolic links, even to a missing file", () => {
  const folder = new Folder({ "a.scss": RULE });
  fs.symlinkSync("middle.css", folder.path("a.css"));
  fs.symlinkSync("public/a.css", folder.path("middle.css"));
  folder.run("--no-source-map a.scss a.css");
  assert.equal(folder.read("public/a.css"), CSS);
  assert.equal(fs.readlinkSync(folder.path("a.css")), "middle.css");
});

const overwrites = [
  "a.scss a.scss",
  "a.scss ./link.css",
  "a.scss plain.css",
  "a.scss:bad.scss bad.scss:bad.scss",
  "--no-error-css bad.scss bad.scss",
  "--depfile=plain.css --no-source-map a.scss old.css",
];

for (const args of overwrites) {
  test(`${args} leaves its inputs alone`, () => {
    const inputs = { "a.scss": '@use "plain";', "bad.scss": "a {", "plain.css": RULE };
    const folder = new Folder(inputs);
    fs.symlinkSync("a.scss", folder.path("link.css"));
    const { status, stderr } = folder.run(args);
    assert.match(stderr, /Cannot write .*: it is an input/);
    assert.equal(status, 66);
    for (const name in inputs) assert.equal(folder.read(name), inputs[name]);
  });
}

const LONG = "@for $i from 1 through 30000 { .a#{$i} { top: $i } }";

test("long input and output pass whole through pipes", () => {
  const { stdout } = new Folder().run("-s compressed -", { input: `${" ".repeat(300_000)}${LONG}` });
  assert.equal(stdout, `${Array.from({ length: 30000 }, (_, i) => `.a${i + 1}{top:${i + 1}}`).join("")}\n`);
});

test("a closed pipe gets a short message", async () => {
  const child = new Folder({ "a.scss": LONG }).start("a.scss");
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  assert.deepEqual([stderr, status], ["Error: Cannot write the standard output: broken pipe.\n", 66]);
});

if (process.platform === "linux") {
  test("a full disk gets a short message", () => {
    const full = fs.openSync("/dev/full", "w");
    const { stderr, status } = new Folder({ "a.scss": RULE }).run("a.scss", { stdio: ["ignore", full, "pipe"] });
    fs.closeSync(full);
    assert.deepEqual([stderr, status], ["Error: Cannot write the standard output: no space left on device.\n", 66]);
  });
}

/** Runs --update, and returns the inputs that it compiled. Afterwards every file is equally old. */
function update(folder, flags = "") {
  const { stdout } = folder.run(`--update ${flags} src:out`);
  for (const name in folder.files()) fs.utimesSync(folder.path(name), 1000, 1000);
  return [...stdout.matchAll(/Compiled src\/(\S+) to /g)].map((match) => match[1]);
}

test("--update compiles the entries whose sources are newer", () => {
  const folder = new Folder({
    "src/a.scss": '@use "outer";',
    "src/_outer.scss": '@forward "inner";',
    "src/_inner.scss": RULE,
    "src/b.scss": '@use "sass:meta"; @include meta.load-css("dyn" + "amic");',
    "src/_dynamic.scss": RULE,
    "src/c.scss": 'a { @import "nested", "https://example.com/plain.css"; }',
    "src/_nested.scss": RULE,
  });
  assert.deepEqual(update(folder), ["a.scss", "b.scss", "c.scss"]);
  assert.deepEqual(update(folder), []);
  for (const [partial, entry] of [
    ["inner", "a.scss"],
    ["dynamic", "b.scss"],
    ["nested", "c.scss"],
  ]) {
    folder.write(`src/_${partial}.scss`, RULE);
    assert.deepEqual(update(folder), [entry]);
  }
  fs.rmSync(folder.path("out/a.css"));
  assert.deepEqual(update(folder), ["a.scss"]);
});

test("--update says nothing about a current entry, and still lists it in the depfile", () => {
  const folder = new Folder({ "src/a.scss": '@use "b"; @warn "again";', "src/_b.scss": "" });
  update(folder);
  const { stdout, stderr } = folder.run("--update --depfile=deps src:out");
  assert.deepEqual(
    [stdout, stderr, folder.read("deps")],
    ["", "", "out/a.css: src/a.scss src/_b.scss\nsrc/_b.scss:\n"],
  );
});

test("--update takes neither error CSS nor a deleted partial for up to date", () => {
  const folder = new Folder({ "src/a.scss": '@use "b"; a { top: b.$top }', "src/_b.scss": "" });
  update(folder);
  assert.equal(folder.run("--update src:out").status, 65);
  folder.write("src/_b.scss", "$top: 0;");
  assert.deepEqual(update(folder), ["a.scss"]);
  fs.rmSync(folder.path("src/_b.scss"));
  assert.equal(folder.run("--update src:out").status, 65);
});

test("a depfile escapes what Make would misread", () => {
  const folder = new Folder({ "a b.scss": '@use "c";', "$(x) #1:2/_c.scss": RULE });
  folder.run(["--depfile", "out/deps", "-I", "$(x) #1:2", "a b.scss", "out/a b.css"]);
  const partial = String.raw`$$(x)\ \#1\:2/_c.scss`;
  assert.equal(folder.read("out/deps"), `out/a\\ b.css: a\\ b.scss ${partial}\n${partial}:\n`);
});

test("a depfile refuses a path that Make would take for a command", () => {
  const folder = new Folder({ "a;b.scss": RULE });
  const { status, stderr } = folder.run("--depfile=deps a;b.scss a.css");
  assert.match(stderr, /Cannot write deps: .*"a;b\.scss"/);
  assert.deepEqual([status, folder.read("deps")], [66, null]);
});

test("two checkouts get the same bytes", () => {
  const [first, second] = [1, 2].map(() => {
    const folder = new Folder({ "src/a.scss": '@use "lib";', "src/b.scss": "a {", "lib/_lib.scss": RULE });
    folder.run(["--depfile=deps", "-I", folder.path("lib"), `${folder.path("src")}:out`]);
    return folder.files();
  });
  assert.ok(first["out/a.css.map"].includes("../lib/_lib.scss"));
  assert.deepEqual(first, second);
});
