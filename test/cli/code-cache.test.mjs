import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Folder } from "./support.mjs";

/** Compiles a file with the cache in `cache`, checks the CSS, and returns the cache's files. */
function compile(folder, cache = folder.path("cache")) {
  const { stdout, stderr, status } = folder.run("-", { input: "a { top: 1 + 1 }", env: { SASSKIT_CODE_CACHE: cache } });
  assert.deepEqual([stdout, stderr, status], ["a {\n  top: 2;\n}\n", "", 0]);
  return fs.statSync(cache, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(cache).map((name) => path.join(cache, name))
    : [];
}

test("the first run leaves one private file", () => {
  const folder = new Folder();
  const files = compile(folder);
  assert.deepEqual(
    [folder.path("cache"), ...files].map((file) => fs.statSync(file).mode & 0o777),
    [0o700, 0o600],
  );
  assert.deepEqual(compile(folder), files);
});

test("a cache from a run that compiled nothing is refreshed by one that compiles much", () => {
  const folder = new Folder({ "a.scss": "@for $i from 1 through 20000 { .a#{$i} { top: $i * 1px } }" });
  const sizeAfter = (args) => {
    folder.run(args, { env: { SASSKIT_CODE_CACHE: folder.path("cache") } });
    return fs.statSync(folder.path(`cache/${fs.readdirSync(folder.path("cache"))[0]}`)).size;
  };
  assert.ok(sizeAfter("--version") < sizeAfter("a.scss"));
});

const damages = [
  ["an empty", () => Buffer.alloc(0)],
  ["a truncated", (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ["a stale", (bytes) => bytes.fill("0", 1, 3)],
  ["a corrupt", (bytes) => bytes.fill(0xff, 1000, 9000)],
];

for (const [kind, damage] of damages) {
  test(`${kind} cache is ignored and replaced`, () => {
    const folder = new Folder();
    const [file] = compile(folder);
    const damaged = damage(fs.readFileSync(file));
    fs.writeFileSync(file, damaged);
    compile(folder);
    assert.ok(!fs.readFileSync(file).equals(damaged));
  });
}

test("a folder that others can write is not used", () => {
  const folder = new Folder();
  fs.mkdirSync(folder.path("cache"));
  fs.chmodSync(folder.path("cache"), 0o777);
  assert.deepEqual(compile(folder), []);
});

test("the command runs where no cache can be kept, or none is wanted", () => {
  const folder = new Folder({ cache: "a file" });
  compile(folder);
  compile(folder, "off");
  assert.deepEqual(folder.files(), { cache: "a file" });
});
