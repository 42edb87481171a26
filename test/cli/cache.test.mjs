import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import { test } from "node:test";
import { Folder } from "./support.mjs";

const FILES = {
  "src/a.scss": '@use "lib"; @debug "é"; a { top: lib.$top; }',
  "vendor/_lib.scss": '$top: (4px/2); @warn "old"; b { left: 0 }',
};
const ARGS = "--cache-dir cache -I vendor --embed-sources src:out";

/** Runs the command, and tells whether the cache spared it from writing. */
function run(folder, args = ARGS, options = {}) {
  const identity = () => fs.statSync(folder.path("out/a.css"), { throwIfNoEntry: false })?.ino;
  const before = identity();
  const { stderr, status } = folder.run(args, options);
  return {
    stderr,
    status,
    css: folder.read("out/a.css"),
    map: folder.read("out/a.css.map"),
    hit: identity() === before,
  };
}

test("an unchanged entry is skipped, and its warnings are given again", () => {
  const folder = new Folder(FILES);
  const plain = run(folder, ARGS.replace("--cache-dir cache", ""));
  assert.match(plain.stderr, /slash-div[^]*WARNING: old[^]*DEBUG: é/);
  assert.deepEqual(run(folder), plain);
  folder.write("vendor/_lib.scss", FILES["vendor/_lib.scss"]);
  assert.deepEqual(run(folder), { ...plain, hit: true });
  fs.rmSync(folder.path("out"), { recursive: true });
  assert.deepEqual(run(folder), plain);
});

test("a cache serves a copy of the project in another place", () => {
  const folder = new Folder(FILES);
  const first = run(folder);
  const copy = new Folder(folder.files());
  assert.deepEqual(run(copy), { ...first, hit: true });
  assert.ok(!Object.values(copy.files()).some((text) => text.includes(folder.root)));
});

const changes = [
  ["a flag", `${ARGS} -s compressed`, {}, /a\{top:2px/],
  ["a dialect", `${ARGS} --dialect sass2`, {}, /4px ?\/ ?2/],
  ["added text", `${ARGS} --additional-data=/*x*/`, {}, /\/\*x\*\//],
  ["a file that now wins", ARGS, { "src/_lib.scss": "$top: 7px;" }, /7px/],
  ["a file that makes a load ambiguous", ARGS, { "vendor/lib.scss": "" }, /more than one file/],
];

for (const [name, args, files, css] of changes) {
  test(`the cache notices ${name}`, () => {
    const folder = new Folder(FILES);
    run(folder);
    for (const [file, text] of Object.entries(files)) folder.write(file, text);
    assert.match(run(folder, args).css, css);
  });
}

test("the cache notices SASS_PATH", () => {
  const folder = new Folder({ ...FILES, "other/_lib.scss": "$top: 7px;" });
  const cssWith = (SASS_PATH) => run(folder, "--cache-dir cache src:out", { env: { SASS_PATH } }).css;
  assert.match(cssWith("vendor"), /2px/);
  assert.match(cssWith("other"), /7px/);
});

test("a quiet run's entry does not hide warnings from a later run", () => {
  const folder = new Folder(FILES);
  run(folder, `${ARGS} -q`);
  assert.match(run(folder).stderr, /WARNING: old/);
});

const damages = [
  ["an empty", () => ""],
  ["a truncated", (text) => text.slice(0, -20)],
  ["an altered", (text) => text.replace("top: 2px", "top: 3px")],
];

for (const [name, damage] of damages) {
  test(`${name} entry is rebuilt`, () => {
    const folder = new Folder(FILES);
    const first = run(folder);
    const file = `cache/${fs.readdirSync(folder.path("cache"))[0]}`;
    folder.write(file, damage(folder.read(file)));
    assert.deepEqual(run(folder), first);
    assert.equal(run(folder).hit, true);
  });
}

test("a cache that cannot be written costs one warning", () => {
  const folder = new Folder({ "src/a.scss": "a { top: 0 }", "src/b.scss": "", cache: "" });
  const { status, stderr, css } = run(folder);
  assert.deepEqual([status, stderr.match(/The cache could not be used/g).length], [0, 1]);
  assert.match(css, /top: 0/);
});

test("processes share a cache", async () => {
  const folder = new Folder(Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`src/${i}.scss`, `a{top:${i}}`])));
  const exits = ["x", "y", "z"].map((out) => once(folder.start(`--cache-dir cache src:${out}`), "exit"));
  assert.deepEqual(
    (await Promise.all(exits)).map(([code]) => code),
    [0, 0, 0],
  );
  assert.equal(fs.readdirSync(folder.path("cache")).length, 30);
  for (const out of ["x", "y", "z"]) assert.match(folder.read(`${out}/29.css`), /top: 29/);
});
