import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as sass from "sasskit";
import { Folder } from "../cli/support.mjs";

const PRELUDE = '@use "sass:math"; @use "sass:meta"; $n: math.div(2, 3);';

const precisions = [
  ["$n", 3, "0.667"],
  ["$n", 14, "0.66666666666667"],
  ["$n", "4", "0.6667"],
  ["$n (-$n)", 0, "1 -1"],
  ["10.4 (-2.5) (-0.2) 9.96", 0, "10 -3 0 10"],
  ["9.996 0.001 1.25", 2, "10 0 1.25"],
  ['"#{$n}"', 2, '"0.67"'],
  ['"a" + $n', 2, '"a0.67"'],
  ["scale($n)", 2, "scale(0.67)"],
  ["calc(1% + $n * 1px)", 2, "calc(1% + 0.67px)"],
  ["rgba(1, 2, 3, $n)", 2, "rgba(1, 2, 3, 0.67)"],
  ["rgba(var(--c), $n)", 2, "rgba(var(--c), 0.67)"],
  ["meta.inspect((a: $n))", 2, "(a: 0.67)"],
  ["$n * 300", 1, "200"],
];

for (const [expression, precision, text] of precisions) {
  test(`${expression} at precision ${precision}`, () => {
    const source = `${PRELUDE} p { q: ${expression} }`;
    assert.equal(sass.compileString(source, { precision, style: "compact" }).css, `p { q: ${text}; }`);
  });
}

test("a compiler does not reuse a module across precisions", () => {
  const importers = [
    { canonicalize: () => new URL("u:m"), load: () => ({ contents: `${PRELUDE} p { q: #{$n} }`, syntax: "scss" }) },
  ];
  const compiler = sass.initCompiler();
  const compile = (precision) => compiler.compileString('@use "m";', { importers, precision, style: "compressed" }).css;
  assert.deepEqual([2, 2, 4].map(compile), ["p{q:0.67}", "p{q:0.67}", "p{q:0.6667}"]);
});

test("the line feed and the indentation reach every line", () => {
  const options = { indentType: "tab", indentWidth: 1, linefeed: "crlf" };
  assert.equal(sass.compileString("p,\nq {\n/* r\ns */ }", options).css, "p,\r\nq {\r\n\t/* r\r\n\ts */\r\n}");
});

const names = [
  [undefined, "stdin"],
  [pathToFileURL("some where/a.scss"), "some where/a.scss"],
  [pathToFileURL("a*/b</style>\n.scss"), "a*%2Fb<%2Fstyle>%0A.scss"],
  [new URL("db:a*/b"), "db:a*%2Fb"],
];

for (const [url, name] of names) {
  test(`a source comment names ${name}`, () => {
    const compile = (style) => sass.compileString("\np { q: r }", { url, style, sourceComments: true }).css;
    assert.equal(compile("compact"), `/* line 2, ${name} */\np { q: r; }`);
    assert.equal(compile("compressed"), "p{q:r}");
  });
}

test("sourceMapRoot", () => {
  assert.equal(sass.compileString("", { sourceMap: true, sourceMapRoot: "/src" }).sourceMap.sourceRoot, "/src");
});

const mistakes = [
  { precision: -1 },
  { precision: 1.5 },
  { indentWidth: 11 },
  { indentType: "tabs" },
  { linefeed: "\n" },
];

for (const options of mistakes) {
  test(`refuses ${JSON.stringify(options)}`, () => {
    assert.throws(() => sass.compileString("", options), new RegExp(`The ${Object.keys(options)[0]} option must be`));
  });
}

test("the legacy API takes the options", () => {
  const options = {
    outputStyle: "nested",
    precision: 1,
    sourceComments: true,
    indentWidth: 1,
    additionalData: "$n: 0.26;",
  };
  const { css } = sass.renderSync({ data: "p { q: $n }", logger: sass.Logger.silent, ...options });
  assert.equal(String(css), "/* line 1, stdin */\np {\n q: 0.3; }");
});

test("the command takes the options", () => {
  const folder = new Folder({ "a.scss": "p { q: $n }" });
  const flags = "-s nested --precision=1 --source-comments --indent-type=tab --indent-width=1 --linefeed=crlf";
  assert.equal(folder.run(`${flags} --additional-data=$n:0.26 --source-map-root=/src a.scss a.css`).stderr, "");
  const css = "/* line 1, a.scss */\np {\n\tq: 0.3; }\n\n/*# sourceMappingURL=a.css.map */\n";
  assert.equal(folder.read("a.css"), css.replaceAll("\n", "\r\n"));
  assert.equal(JSON.parse(folder.read("a.css.map")).sourceRoot, "/src");
  assert.equal(folder.run("--precision=many a.scss").status, 64);
});
