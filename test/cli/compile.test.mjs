import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { Folder, SASSKIT } from "./support.mjs";

const FILES = {
  "a.scss": "a { b { top: 1px + 1px } }",
  "bad.scss": "a { top: $missing }",
  "icon.scss": 'a { content: "é" }',
  "indented.txt": "a\n  top: 0",
  "uses.scss": '@use "lib";',
  "one/_lib.scss": "a { from: one }",
  "two/_lib.scss": "a { from: two; half: (1/2) }",
  "package-user.scss": '@use "pkg:kit";',
  "node_modules/kit/package.json": '{ "sass": "kit.scss" }',
  "node_modules/kit/kit.scss": "a { from: kit }",
  "noisy.scss": '@debug 1 + 1;\n@warn "careful";\na { top: (1/2) }',
};
const EXPANDED = "a b {\n  top: 2px;\n}\n";
const shared = new Folder(FILES);

const outputs = [
  ["a.scss", EXPANDED],
  ["-- a.scss", EXPANDED],
  ["--precision 3 --async a.scss", EXPANDED],
  ["a.scss -qscompressed", "a b{top:2px}\n"],
  ["--style compressed --style=expanded a.scss", EXPANDED],
  ["-s compressed icon.scss", '\ufeffa{content:"é"}\n'],
  ["-s compressed --no-charset icon.scss", 'a{content:"é"}\n'],
  ["--ascii-only icon.scss", 'a {\n  content: "\\e9";\n}\n'],
  ["-s compressed --indented indented.txt", "a{top:0}\n"],
  ["-s compressed -I one -I two uses.scss", "a{from:one}\n"],
  ["-s compressed -p node package-user.scss", "a{from:kit}\n"],
  ["-s compressed uses.scss", "a{from:one}\n", { env: { SASS_PATH: "none:one:two" } }],
  ["-s compressed --load-path=one uses.scss", "a{from:one}\n", { env: { SASS_PATH: "two" } }],
  ["-s compressed -", "a{top:0}\n", { input: "a { top: 0 }" }],
  ["-s compressed --stdin --indented", "a{top:0}\n", { input: "a\n  top: 0" }],
  ["--stdin", "", { input: "" }],
  ["-q -", EXPANDED, { input: '@use "a";' }],
  ["compile a.scss", EXPANDED, { command: SASSKIT }],
  ["--version", "1.109.0\n"],
  ["--version", "1.109.0\n", { command: SASSKIT }],
  ["-I two --quiet-deps -s compressed uses.scss", "a{from:two;half:.5}\n"],
  ["-I two --silence-deprecation=import,slash-div -s compressed uses.scss", "a{from:two;half:.5}\n"],
  ["-q --fatal-deprecation=1.80.0,-slash-div -s compressed noisy.scss", "a{top:.5}\n"],
];

for (const [args, stdout, options] of outputs) {
  test(`${args} ${JSON.stringify(options?.env ?? options?.input ?? "")} prints its result and nothing else`, () => {
    const result = shared.run(args, options);
    assert.deepEqual([result.stderr, result.stdout, result.status], ["", stdout, 0]);
  });
}

const failures = [
  ["--stlye=compressed a.scss", 64, /Did you mean --style\?/],
  ["--constructor a.scss", 64, /no flag --constructor/],
  ["-x a.scss", 64, /no flag -x/],
  ["--no-watch a.scss", 64, /no flag --no-watch/],
  ["--quiet=yes a.scss", 64, /takes no value/],
  ["a.scss --style", 64, /needs a value/],
  ["-p deno a.scss", 64, /takes node/],
  ["a.scss b.css c.css", 64, /input:output/],
  ["a.scss:a.css bad.scss", 64, /bad\.scss/],
  ["a.scss:a.css a.scss:b.css", 64, /twice/],
  ["a.scss:", 64, /empty/],
  ["one out", 64, /one:out/],
  ["a.scss one", 64, /folder/],
  ["--stdin a.css b.css", 64, /--stdin/],
  ["--stdin a.scss:a.css", 64, /--stdin/],
  ["--stdin --update a.css", 64, /--update/],
  ["--watch -:a.css", 64, /--watch/],
  ["--watch a.scss", 64, /--watch/],
  ["--depfile a.d a.scss", 64, /--depfile/],
  ["--no-poll a.scss a.css", 64, /--watch/],
  ["--source-map a.scss", 64, /--embed-source-map/],
  ["--embed-source-map --source-map-urls=relative a.scss", 64, /relative/],
  ["--no-source-map --embed-sources a.scss a.css", 64, /--no-source-map/],
  ["-i --style=compressed", 64, /--interactive/],
  ["--silence-deprecation=imprt a.scss", 64, /Did you mean import\?/],
  ["--silence-deprecation=1.80.0 a.scss", 64, /1\.80\.0/],
  ["--fatal-deprecation=1.200.0 a.scss", 64, /1\.109\.0/],
  ["--fatal-deprecation=-import a.scss", 64, /import/],
  ["compiel a.scss", 64, /Did you mean compile\?/, { command: SASSKIT }],
  [
    "bad.scss",
    65,
    /^Error: .*\n {2}╷\n1 │ a \{ top: \$missing \}\n {2}│ {10}\^{8}\n {2}╵\n(Hint.*\n)? {2}bad\.scss 1:10 {2}root stylesheet\n$/,
  ],
  ["--no-unicode bad.scss", 65, /^[\n -~]+$/],
  ["--trace bad.scss", 65, /\n {4}at /],
  ["-", 65, /- 1:\d+ {2}root stylesheet/, { input: "a {" }],
  ["-", 65, /UTF-8/, { input: Buffer.from([0x61, 0xff]) }],
  ["--fatal-deprecation=slash-div -q noisy.scss", 65, /noisy\.scss 3:11/],
  ["--fatal-deprecation=1.33.0 -q noisy.scss", 65, /noisy\.scss 3:11/],
  ["none.scss", 66, /^Error: Cannot read none\.scss: no such file or directory\.\n$/],
  ["none.scss a.css", 66, /none\.scss/],
  ["a.scss bad.scss/a.css", 66, /^Error: Cannot write bad\.scss\/a\.css.*: not a directory\.\n$/],
];

for (const [args, status, message, options] of failures) {
  test(`${args} exits with ${status} and writes nothing`, () => {
    const result = shared.run(args, options);
    assert.match(result.stderr, message);
    assert.deepEqual([result.status, result.stdout], [status, ""]);
    assert.deepEqual(shared.files(), FILES);
  });
}

test("the help lists the flags, and exits as Dart Sass's does", () => {
  for (const args of ["", "--help"]) {
    const { status, stdout } = shared.run(args);
    assert.match(stdout, /-I, --load-path=DIR .*\n[^]* --\[no-\]embed-source-map /);
    assert.equal(status, 64);
  }
});

test("warnings and @debug go to standard error, in color only on request", () => {
  const { stderr } = shared.run("noisy.scss");
  assert.match(
    stderr,
    /^noisy\.scss:1 DEBUG: 2\nWARNING: careful\n +noisy\.scss 2:1 .*\n\nDEPRECATION WARNING \[slash-div\]: /,
  );
  assert.ok(!stderr.includes("\x1b"));
  assert.ok(shared.run("--color noisy.scss").stderr.includes("\x1b["));
});

test("--verbose prints every repeat of a deprecation", () => {
  const input = Array.from({ length: 8 }, (_, i) => `a { top: (${i}/2) }`).join("\n");
  const count = (args) => shared.run(args, { input }).stderr.split("[slash-div]").length - 1;
  assert.deepEqual([count("-"), count("--verbose -")], [5, 8]);
});

const TREE = {
  "src/a.scss": "a { top: 0 }",
  "src/_partial.scss": "a { top: 0 }",
  "src/plain.css": "a { top: 0 }",
  "src/notes.txt": "",
  "src/deep/b.sass": "a\n  top: 0",
  "bad.scss": "a {",
};

const written = [
  ["src/a.scss out/a.css", 0, ["out/a.css", "out/a.css.map"]],
  ["--embed-source-map src/a.scss a.css", 0, ["a.css"]],
  ["--no-source-map src:out", 0, ["out/a.css", "out/deep/b.css", "out/plain.css"]],
  ["--no-source-map src", 0, ["src/a.css", "src/deep/b.css"]],
  ["--no-source-map src:out src/a.scss:a.css", 0, ["a.css", "out/deep/b.css", "out/plain.css"]],
  ["--no-source-map -:in.css", 0, ["in.css"]],
  ["--no-source-map --stdin in.css", 0, ["in.css"]],
  ["--no-source-map bad.scss:bad.css src/a.scss:a.css", 65, ["a.css", "bad.css"]],
  ["--stop-on-error bad.scss:bad.css src/a.scss:a.css", 65, ["bad.css"]],
  ["--no-error-css none.scss:none.css bad.scss:bad.css", 66, []],
];

for (const [args, status, names] of written) {
  test(`${args} writes ${names.join(", ") || "nothing"}`, () => {
    const folder = new Folder(TREE);
    const result = folder.run(args, { input: "a { top: 0 }" });
    assert.deepEqual(
      Object.keys(folder.files()).filter((name) => !(name in TREE)),
      names,
    );
    assert.deepEqual([result.status, result.stdout], [status, ""]);
  });
}

test("a folder's search skips its own output and survives a loop of links", () => {
  const folder = new Folder({ "src/a.scss": "a { top: 0 }", "src/out/old.css": "" });
  fs.symlinkSync(".", folder.path("src/loop"));
  assert.equal(folder.run("--no-source-map src:src/out").status, 0);
  assert.deepEqual(fs.readdirSync(folder.path("src/out")), ["a.css", "old.css"]);
});

test("a source map links to its sources by relative URLs", () => {
  const folder = new Folder({ "in #1/a.scss": "a { top: 0 }" });
  folder.run(["--embed-sources", "in #1/a.scss", "out/é ?.css"]);
  assert.equal(folder.read("out/é ?.css"), "a {\n  top: 0;\n}\n\n/*# sourceMappingURL=%C3%A9%20%3F.css.map */\n");
  assert.deepEqual(JSON.parse(folder.read("out/é ?.css.map")), {
    version: 3,
    sourceRoot: "",
    sources: ["../in%20%231/a.scss"],
    names: [],
    mappings: "AAAA;EAAI",
    file: "%C3%A9%20%3F.css",
    sourcesContent: ["a { top: 0 }"],
  });
});

function embeddedMap(css) {
  return JSON.parse(decodeURIComponent(/charset=utf-8,(\S*) \*\/\n$/.exec(css)[1]));
}

test("a map on standard output has absolute URLs", () => {
  const { stdout } = shared.run("--embed-source-map a.scss");
  assert.deepEqual(embeddedMap(stdout).sources, [pathToFileURL(shared.path("a.scss")).href]);
});

test("an embedded source cannot end the map's comment", () => {
  const input = "a { top: 0 } // */ </style> #é";
  const { stdout } = shared.run("--stdin -s compressed --embed-source-map --embed-sources", { input });
  assert.match(stdout, /^a\{top:0\}\/\*# sourceMappingURL=((?!\*\/)[^<# ])* \*\/\n$/);
  assert.deepEqual(embeddedMap(stdout).sourcesContent, [input]);
});

test("error CSS shows the error, and keeps it text", () => {
  const folder = new Folder({
    "a.scss": String.raw`@error unquote('*/ b { top: 0 } " \\ </style> é /*# sourceMappingURL=x */');`,
  });
  assert.equal(folder.run("-q a.scss a.css").status, 65);
  const css = folder.read("a.css");
  assert.match(
    css,
    /^\/\*((?!\*\/)[^])*\*\/\s+body::before \{\n {2}content: "[^"\n]*b \{ top: 0 \}[^"\n]*a\.scss 1:1[^"\n]*";\n[^{}"]*\}\n$/,
  );
  assert.doesNotMatch(css, /<\/|sourceMappingURL=|[^\n -~]/);
  assert.equal(folder.run("-q --error-css a.scss").stdout, css);
});

test("--no-error-css deletes the output of a stylesheet that fails", () => {
  const folder = new Folder({ "a.scss": "a {", "a.css": "old" });
  folder.run("--no-error-css a.scss a.css");
  assert.equal(folder.read("a.css"), null);
});

test("the shell keeps variables and modules from line to line, and goes on after an error", () => {
  const input = ['@use "sass:math"', '@use "lib"', "$a: 3px", "", "$b", "1 +", "math.div($a, 2)", '("k": null)'].join(
    "\n",
  );
  const { status, stdout } = shared.run("-i -I one", { input });
  assert.match(stdout, /^>> @use "sass:math"\n>> @use "lib"\n>> \$a: 3px\n3px\n>> \n>> \$b\n {3}\^\^\nError: /);
  assert.match(
    stdout,
    />> 1 \+\n {6}\^\nError: [^]*>> math\.div\(\$a, 2\)\n1\.5px\n>> \("k": null\)\n\("k": null\)\n$/,
  );
  assert.equal(status, 0);
});
