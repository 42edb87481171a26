import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import Comb from "sasskit/csscomb";
import { temporaryFolder } from "../support/folder.mjs";

test("require gives the class", () => assert.equal(createRequire(import.meta.url)("sasskit/csscomb"), Comb));

test("it sorts literally, unless told to keep the meaning", async () => {
  const source = "a { margin-top: 1px; margin: 0; }";
  const comb = new Comb("zen");
  assert.equal(await comb.processString(source), "a { margin: 0; margin-top: 1px; }");
  assert.equal(await comb.configure({ "keep-meaning": true }).processString(source), source);
});

test("settings add up, and those that it cannot use are ignored", async () => {
  const comb = new Comb({ quotes: "double", unknown: 1 }).configure({ "color-case": "upper", quotes: "neither" });
  assert.equal(await comb.processString("$a: 'b' #abc;", { syntax: "scss" }), '$a: "b" #ABC;');
});

test("a preset is a copy, with its order spelled out", () => {
  Comb.getConfig("yandex")["sort-order"].pop();
  const groups = Comb.getConfig("yandex")["sort-order"];
  assert.deepEqual(
    [groups.length, groups[2].slice(0, 3)],
    [7, ["-webkit-box-sizing", "-moz-box-sizing", "box-sizing"]],
  );
  assert.throws(() => Comb.getConfig("other"), /no preset "other"/);
});

test("a syntax error rejects", () => assert.rejects(new Comb().processString("a {"), { line: 1, column: 3 }));

test("files are linted, rewritten and detected", async (t) => {
  const root = temporaryFolder(t, { "a.css": "a { b: c }", "d/e.less": "a { b: c; }", "f.txt": "a { b: c }" });
  const comb = new Comb({ "always-semicolon": true });
  const places = (await comb.lintPath(root)).map((problems) => problems.map(({ line, column }) => [line, column]));
  assert.deepEqual(places, [[[1, 9]], []]);
  assert.deepEqual(await comb.processPath(root), [1, 0]);
  assert.equal(readFileSync(path.join(root, "a.css"), "utf8"), "a { b: c; }");
  assert.equal(await comb.processFile(path.join(root, "f.txt")), undefined);
  assert.deepEqual(Comb.detectInFile(path.join(root, "a.css"), ["always-semicolon"]), { "always-semicolon": true });
});

test("linting finds where another option would make a change", async () => {
  const [{ line, column }] = await new Comb({ quotes: "double" }).lintString("a {\n  b: 'c';\n}");
  assert.deepEqual([line, column], [2, 6]);
});

test("a config file is found from below", (t) => {
  const root = temporaryFolder(t, { ".csscomb.json": '{ "quotes": "single" }', "a/b.css": "" });
  assert.deepEqual(Comb.getCustomConfig(Comb.getCustomConfigPath(path.join(root, "a/b.css"))), { quotes: "single" });
});

for (const [runBefore, expected] of [
  [undefined, "a { b: #FFF }"],
  ["color-case", "a { b: #fff }"],
]) {
  test(`a plugin edits a gonzales-pe tree, before ${runBefore ?? "nothing"}`, async () => {
    const plugin = {
      name: "paint",
      runBefore,
      syntax: ["css"],
      accepts: { string: /^[\dA-F]+$/ },
      process(tree) {
        tree.traverseByType("color", (color) => (color.content = this.value));
      },
    };
    const comb = new Comb().use(plugin).configure({ paint: "FFF", "color-case": "lower" });
    assert.equal(await comb.processString("a { b: #000 }"), expected);
  });
}
