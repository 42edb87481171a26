// Real stylelint and Autoprefixer, unchanged, on the packed package's PostCSS syntaxes.
import assert from "node:assert/strict";
import { before, test } from "node:test";
import { writeFiles } from "../support/folder.mjs";
import { pack, Project } from "./support.mjs";

const project = new Project();
const rules = {
  "color-hex-length": "short",
  "length-zero-no-unit": true,
  "rule-empty-line-before": ["always", { except: ["first-nested"] }],
  "scss/at-mixin-argumentless-call-parentheses": "never",
  "scss/dollar-variable-colon-space-after": "always",
  "scss/double-slash-comment-whitespace-inside": "always",
};

before(() => {
  const clients = { autoprefixer: "10.7.1", postcss: "8.5.35", stylelint: "17.16.0", "stylelint-scss": "7.5.0" };
  project.install({ dependencies: { ...clients, sasskit: pack() } }, "--ignore-scripts");
  const overrides = ["scss", "sass"].map((name) => ({ files: [`*.${name}`], customSyntax: `sasskit/postcss/${name}` }));
  writeFiles(project.folder, {
    ".stylelintrc.json": JSON.stringify({ plugins: ["stylelint-scss"], rules, overrides }),
    "prefix.cjs": `const [, , name, text, compiles] = process.argv;
      const kit = require("sasskit/postcss");
      const plugins = [compiles && kit.plugin(), require("autoprefixer")({ overrideBrowserslist: ["safari 15"] })];
      process.stdout.write(require("postcss")(plugins.filter(Boolean)).process(text, { syntax: kit[name] }).css);`,
  });
});

function stylelint(...args) {
  const report = ["--formatter", "json", "--output-file", "report.json"];
  try {
    project.run(process.execPath, "node_modules/stylelint/bin/stylelint.mjs", ...report, ...args);
  } catch (error) {
    if (error.status !== 2) throw error;
  }
  return JSON.parse(project.read("report.json"))[0]
    .warnings.map(({ line, rule }) => `${line} ${rule}`)
    .sort();
}

const linted = {
  scss: [
    "$a:#ffffff;\nb {\n  top: 0px; // kept\n  @include c();\n  d { left: 0px; } // stylelint-disable-line length-zero-no-unit\n}\n",
    "$a: #fff;\n\nb {\n  top: 0; // kept\n  @include c;\n\n  d { left: 0px; } // stylelint-disable-line length-zero-no-unit\n}\n",
  ],
  sass: [
    "$a:#ffffff\nb\n  top: 0px // kept\n  +c()\n  d\n    left: 0px // stylelint-disable-line length-zero-no-unit\n",
    "$a: #fff\n\nb\n  top: 0 // kept\n  +c\n\n  d\n    left: 0px // stylelint-disable-line length-zero-no-unit\n",
  ],
};

for (const [name, [text, fixed]] of Object.entries(linted)) {
  test(`stylelint lints and fixes .${name}`, () => {
    writeFiles(project.folder, { [`a.${name}`]: text, [`comment.${name}`]: "\n//tight\n" });
    assert.deepEqual(stylelint(`a.${name}`), [
      "1 color-hex-length",
      "1 scss/dollar-variable-colon-space-after",
      "2 rule-empty-line-before",
      "3 length-zero-no-unit",
      "4 scss/at-mixin-argumentless-call-parentheses",
      "5 rule-empty-line-before",
    ]);
    assert.deepEqual(stylelint(`comment.${name}`), ["2 scss/double-slash-comment-whitespace-inside"]);
    assert.deepEqual(stylelint("--fix", `a.${name}`), []);
    assert.equal(project.read(`a.${name}`), fixed);
  });
}

const prefixed = [
  [
    "scss",
    "a { // b\n  user-select: $c;\n}\n",
    "a { // b\n  -webkit-user-select: $c;\n          user-select: $c;\n}\n",
  ],
  ["sass", "=a\n  user-select: $c\n", "=a\n  -webkit-user-select: $c\n  user-select: $c\n"],
  ["less", ".a() { user-select: @c; .d(); }", ".a() { -webkit-user-select: @c; user-select: @c; .d(); }"],
];

for (const [name, text, expected] of prefixed) {
  test(`Autoprefixer runs through ${name}`, () =>
    assert.equal(project.run(process.execPath, "prefix.cjs", name, text), expected));
}

test("Autoprefixer runs on what the plugin compiles", () => {
  const css = project.run(process.execPath, "prefix.cjs", "sass", "a\n  user-#{select}: none\n", "compile");
  assert.equal(css, "a {\n  -webkit-user-select: none;\n          user-select: none;\n}\n");
});
