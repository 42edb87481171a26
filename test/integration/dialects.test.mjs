// Real frameworks in the dialects: legacy beside LibSass (Debian's sassc), and Sass 1 under a Sass 2 entry.
import assert from "node:assert/strict";
import fs from "node:fs";
import { before, test } from "node:test";
import * as sass from "sasskit";
import { Project } from "./support.mjs";

const project = new Project();
const logger = sass.Logger.silent;

before(() => {
  const dependencies = { bootstrap: "5.3.9", "bootstrap-sass": "3.4.1", bulma: "0.9.4" };
  project.install({ dependencies }, "--omit=peer", "--ignore-scripts");
});

/** The declarations of CSS in the expanded style, where each has a line of its own, as `[name, value]`. */
function declarations(css) {
  const lines = css.replace(/\/\*[^]*?\*\//g, "").matchAll(/^ +([^\s:@]+): ?(.*);$/gm);
  return Array.from(lines, ([, name, value]) => [name, value]);
}

const frameworks = [
  ["bootstrap-sass", "bootstrap-sass/assets/stylesheets/_bootstrap.scss"],
  ["Bulma", "bulma/bulma.sass"],
];

for (const [framework, entry] of frameworks) {
  test(`legacy gives the declarations of LibSass for ${framework}`, (t) => {
    const file = project.path(`node_modules/${entry}`);
    const expected = declarations(project.run("sassc", "--precision", "5", "--style", "expanded", file));
    const warnings = [];
    const { css } = sass.compile(file, { dialect: "legacy", logger: { warn: (message) => warnings.push(message) } });
    const actual = declarations(css);

    assert.deepEqual(warnings, []);
    assert.ok(expected.length > 2000);
    assert.deepEqual(
      actual.map(([name]) => name),
      expected.map(([name]) => name),
    );
    const differences = actual.flatMap(([name, value], i) =>
      value === expected[i][1] ? [] : `${name}: ${value} for ${expected[i][1]}`,
    );
    t.diagnostic(`${differences.length} of ${expected.length} differ\n${[...new Set(differences)].join("\n")}`);
    assert.ok(differences.length <= expected.length / 100);
  });
}

test("Bootstrap 5 stays Sass 1 under a Sass 2 entry", () => {
  const entry = project.path("main.scss");
  fs.writeFileSync(entry, '@use "bootstrap/scss/bootstrap";\n$a: 8;\na { b: $a / 4; }');
  const options = { loadPaths: [project.path("node_modules")], logger };
  const usual = sass.compile(project.path("node_modules/bootstrap/scss/bootstrap.scss"), options).css;

  const { css } = sass.compile(entry, { ...options, dialect: "sass2", dependencyDialect: "sass1" });
  assert.equal(css, `${usual}\na {\n  b: 8 / 4;\n}`);
  assert.throws(() => sass.compile(entry, { ...options, dialect: "sass2" }), /sass1 dialect/);
});
