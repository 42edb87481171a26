// The commands that read the lossless tree, and the proof that a plain compile does not.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { fileURLToPath } from "node:url";
import { parse, symbols } from "sasskit/syntax";
import { Folder, SASSKIT } from "./support.mjs";

const indented = "=a($b: 1)\n  top: $b\n";
const folder = new Folder({
  "a.sass": indented,
  "bad.scss": "a {\n  top: (1;\n}",
  "a.sss":
    "// b\na,\nb\n  margin: 0\n    1px // c\n  &_d\n    top: 0\n@media print and \\\n  (hover)\n  e\n    top: 0\n",
  "form.sss": "a\n  top: 0;\n",
  "meaning.sss": "a\n  b\n    top: $missing\n",
  "spy.cjs": 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));',
  "api.cjs": `require(${JSON.stringify(fileURLToPath(new URL("../..", import.meta.url)))}).compile("a.sass");`,
});
const sasskit = (args, options) => folder.run(args, { command: SASSKIT, ...options });

test("parse prints the tree", () => {
  const expected = JSON.stringify(parse(indented, { syntax: "sass" }));
  assert.equal(sasskit("parse --compact a.sass").stdout, `${expected}\n`);
});

test("symbols reads the standard input and renames keys", () => {
  const { stdout } = sasskit("symbols --syntax sass --key mixins=m --key mixin.name=n -", { input: indented });
  assert.deepEqual(
    JSON.parse(stdout),
    symbols(indented, { syntax: "sass", keys: { mixins: "m", mixin: { name: "n" } } }),
  );
});

const failures = [
  ["parse bad.scss", 65, /bad\.scss.2:8/, /"errors"/],
  ["symbols bad.scss", 65, /bad\.scss.2:8/, /^$/],
  ["symbols none.scss", 66, /Cannot read none\.scss/, /^$/],
  ["symbols --key odd=a a.sass", 64, /no key "odd"/, /^$/],
  ["parse a.sass a.sass", 64, /one file/, /^$/],
  ["compile form.sss", 65, /no semicolons[^]*form\.sss.2:9/, /^$/],
  ["compile meaning.sss", 65, /meaning\.sss.3:10/, /^$/],
];

for (const [args, code, message, output] of failures) {
  test(`${args} fails with ${code}`, () => {
    const { status, stderr, stdout } = sasskit(args);
    assert.equal(status, code);
    assert.match(stderr, message);
    assert.match(stdout, output);
  });
}

test("sass compiles a SugarSS entry", () => {
  const css = folder.run("a.sss").stdout.replace(/\s+/g, " ");
  assert.equal(
    css,
    "/* b */ a, b { margin: 0 1px; /* c */ } a_d, b_d { top: 0; } @media print and (hover) { e { top: 0; } } ",
  );
});

function toolsLoadedBy(args, command) {
  const { stderr } = folder.run(args, { command, env: { NODE_OPTIONS: "--require ./spy.cjs" } });
  return JSON.parse(stderr)
    .filter((file) => /[\\/](subpaths|node_modules[\\/]postcss)[\\/]/.test(file))
    .map((file) => path.basename(file));
}

test("only a SugarSS entry loads the lossless parser, and no compile loads PostCSS", () => {
  assert.deepEqual(toolsLoadedBy("a.sass"), []);
  assert.deepEqual(toolsLoadedBy("", folder.path("api.cjs")), []);
  assert.deepEqual(toolsLoadedBy("a.sss"), ["sugarss.cjs", "syntax.cjs"]);
});
