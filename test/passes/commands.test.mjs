import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { test } from "node:test";
import { build } from "sasskit/build";
import { Folder, SASSKIT } from "../cli/support.mjs";

const FILES = {
  "page.html": '<!doctype html><p class="used">',
  "in.css": ".gone {\n  top: 0;\n}\n.used {\n  top: 1px;\n}\n",
  "in.scss":
    "@function --twice(--a) { result: calc(2 * var(--a)); }\n.gone { top: 0 }\n.used {\n  top: --twice(1px);\n  left: 0;\n}\n",
};
const LOWERED = ".used {\n  top: calc(2 * 1px);\n  left: 0;\n}\n";

const run = (folder, args, options) => folder.run(args, { command: SASSKIT, ...options });

/** The source and line that each of some texts in an output leads to. */
function origins(folder, output, texts) {
  const lines = folder.read(output).split("\n");
  const map = new SourceMap(JSON.parse(folder.read(`${output}.map`)));
  return texts.map((text) => {
    const line = lines.findIndex((candidate) => candidate.includes(text));
    const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf(text));
    return `${originalSource}:${originalLine + 1}`;
  });
}

test("purge prints the CSS, a summary and a report", () => {
  const folder = new Folder(FILES);
  const { stdout, stderr } = run(folder, "purge - --content *.html --report r.json", { input: FILES["in.css"] });
  assert.equal(stdout, ".used {\n  top: 1px;\n}\n");
  assert.equal(stderr, "Removed 1 selector, and saved 20 of 42 bytes (47%).\n");
  assert.equal(JSON.parse(folder.read("r.json")).removed[0].text, ".gone");
  assert.equal(run(folder, "purge in.css -c page.html --keep /^go/ --drop .used -q").stdout, ".gone {\n  top: 0;\n}\n");
});

test("purge maps its output to its input", () => {
  const folder = new Folder(FILES);
  run(folder, "purge in.css -c page.html -o out/a.css --source-map");
  assert.deepEqual(origins(folder, "out/a.css", [".used", "top"]), ["../in.css:4", "../in.css:5"]);
});

for (const flag of ["--source-map", "--embed-source-map"]) {
  test(`the commands follow the map of ${flag} back to the Sass`, () => {
    const folder = new Folder(FILES);
    run(folder, `compile in.scss a/a.css ${flag}`);
    run(folder, "purge a/a.css -c page.html -o b.css --source-map");
    run(folder, "lower b.css -o c/c.css --source-map");
    assert.deepEqual(origins(folder, "c/c.css", [".used", "top", "left"]), [
      "../in.scss:3",
      "../in.scss:4",
      "../in.scss:5",
    ]);
    assert.equal(run(folder, "lower b.css").stdout, LOWERED);
  });
}

test("lower warns with a place, and writes UTF-8 whatever it read", () => {
  const folder = new Folder({ "a.css": Buffer.from('@charset "latin1";\n.é { top: --f() }', "latin1") });
  const { stdout, stderr, status } = run(folder, "lower a.css");
  assert.deepEqual([status, stdout], [0, '@charset "UTF-8";\n.é { top: --f() }']);
  assert.match(stderr, /not defined[^]*a\.css 2:11/);
});

const refusals = [
  ["purge in.css -o out.css", 64, /--content/],
  ["purge in.css -c page.html -c *.vue -o out.css", 66, /\*\.vue: no file matches/],
  ["purge in.css -c page.html other.html", 64, /Quote globs/],
  ["purge in.css -c page.html --keep /(/", 64, /regular expression/],
  ["lower none.css -o out.css", 66, /Cannot read none\.css/],
  ["lower in.scss", 64, /not CSS/],
  ["lower linked.css --source-map -o out.css", 66, /source map none\.map/],
  ["build in.scss -o out.css --purge *.vue --no-error-css", 66, /no file matches/],
  ["build in.scss -o out.css --keep a", 64, /without --purge/],
];

for (const [args, code, message] of refusals) {
  test(`refuses ${args}`, () => {
    const folder = new Folder({ ...FILES, "linked.css": "/*# sourceMappingURL=none.map */" });
    const { status, stderr } = run(folder, args);
    assert.match(stderr, message);
    assert.deepEqual([status, folder.read("out.css")], [code, null]);
  });
}

test("build runs both passes, and its map and warnings lead to the Sass", () => {
  const folder = new Folder({ ...FILES, "bad.scss": "// A comment\n\n.used { top: --none() }" });
  const { stderr } = run(folder, "build in.scss bad.scss -o out --purge *.html --lower-functions");
  assert.equal(folder.read("out/in.css"), `${LOWERED}\n/*# sourceMappingURL=in.css.map */\n`);
  assert.deepEqual(origins(folder, "out/in.css", [".used", "top", "left"]), [
    "../in.scss:3",
    "../in.scss:4",
    "../in.scss:5",
  ]);
  assert.match(stderr, /--none\(\) stays[^]*bad\.scss 3:/);
});

test("a watching build() purges again when the content changes", async (t) => {
  const folder = new Folder(FILES);
  let onBuild;
  const options = { purge: { content: "*.html", cwd: folder.root }, lowerFunctions: true, watch: true };
  const watcher = await build(folder.path("in.scss"), { ...options, onBuild: (result) => onBuild?.(result) });
  t.after(() => watcher.close());
  assert.equal(watcher.files[0].css, LOWERED);
  await new Promise((resolve) => {
    onBuild = ({ files }) => files[0]?.css === ".gone {\n  top: 0;\n}\n" && resolve();
    folder.write("page.html", '<p class="gone">');
  });
});
